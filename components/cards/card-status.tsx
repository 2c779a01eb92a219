import type { ReactNode } from "react";
import type { CardRecord, LiveUse } from "@/lib/api/cards";
import { Badge } from "../ui/badge";

function versionsIn(uses: LiveUse[]): number[] {
  return [...new Set(uses.map((use) => use.version))].sort((a, b) => b - a);
}

/** "Draft", "v3", "v3 live" or "v3 scheduled". Where an older version is the live one, both show. */
export function CardStatus({ record: { latestVersion, live } }: { record: CardRecord }): ReactNode {
  if (latestVersion === null) return <Badge>Draft</Badge>;
  const now = versionsIn(live.filter((use) => !use.scheduled));
  const later = versionsIn(live).filter((version) => !now.includes(version));
  return (
    <>
      {![...now, ...later].includes(latestVersion) && <Badge tone="accent">v{latestVersion}</Badge>}
      {now.length > 0 && <Badge tone="good">v{now.join(", v")} live</Badge>}
      {later.length > 0 && <Badge tone="accent">v{later.join(", v")} scheduled</Badge>}
    </>
  );
}
