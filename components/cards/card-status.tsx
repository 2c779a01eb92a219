import type { ReactNode } from "react";
import type { CardRecord } from "@/lib/api/cards";
import { Badge } from "../ui/badge";

/** "Draft", "v3" or "v3 live". Where an older version is the live one, both show. */
export function CardStatus({ record: { latestVersion, live } }: { record: CardRecord }): ReactNode {
  if (latestVersion === null) return <Badge>Draft</Badge>;
  const liveVersions = [...new Set(live.map((use) => use.version))].sort((a, b) => b - a);
  return (
    <>
      {!liveVersions.includes(latestVersion) && <Badge tone="accent">v{latestVersion}</Badge>}
      {live.length > 0 && <Badge tone="good">v{liveVersions.join(", v")} live</Badge>}
    </>
  );
}
