import type { CardNode } from "@/lib/card/card";
import { placesIn, type Place } from "@/lib/edit/locate";

export const ROW_HEIGHT = 28;
export const INDENT = 14;
export const ROW_INSET = 6;

export interface Row {
  place: Place;
  depth: number;
}

let latest: { root: CardNode; collapsed: ReadonlySet<string>; rows: Row[] } | undefined;

/** The layers that are not inside a collapsed one, from top to bottom. */
export function visibleRows(root: CardNode, collapsed: ReadonlySet<string>): Row[] {
  if (latest?.root === root && latest.collapsed === collapsed) return latest.rows;
  const rows: Row[] = [];
  const openDepths = new Map<Place | undefined, number>([[undefined, -1]]);
  for (const place of placesIn(root).values()) {
    const parentDepth = openDepths.get(place.parent);
    if (parentDepth === undefined) continue;
    rows.push({ place, depth: parentDepth + 1 });
    if (!collapsed.has(place.node.id)) openDepths.set(place, parentDepth + 1);
  }
  latest = { root, collapsed, rows };
  return rows;
}
