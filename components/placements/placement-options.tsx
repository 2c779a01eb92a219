import type { ReactNode } from "react";
import type { PlacementRecord } from "@/lib/api/placements";

/** The options of a select that chooses a placement's key. */
export function PlacementOptions({ placements }: { placements: PlacementRecord[] }): ReactNode {
  return placements.map(({ key, name }) => (
    <option key={key} value={key}>
      {name === key ? key : `${name} (${key})`}
    </option>
  ));
}
