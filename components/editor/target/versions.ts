import type { Card } from "@/lib/card/card";
import type { Library } from "@/lib/card/library";
import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";
import type { Request } from "@/lib/card/request";
import { lowestTarget } from "@/lib/card/target";
import { outcomeOf, type Outcome } from "@/lib/resolve/reach";
import { createResolver, type Resolution } from "@/lib/resolve/resolve";

export const VERSIONS = Array.from({ length: LATEST_SCHEMA_VERSION }, (_, index) => index + 1);

export const VERSION_SUMMARIES: Record<number, string> = {
  1: "Static: layout, text, pictures, links and personal values. Every app draws it.",
  2: "Interactive: carousels, tabs, countdowns, video, state and more actions.",
  3: "Flows: forms, screens, tables and live data from connectors.",
};

const resolvers = new WeakMap<Library, Map<number, ReturnType<typeof createResolver>>>();

/** The card in design mode, as apps on one schema version get it. Frames and figures share the work. */
export function designAt(schemaVersion: number, card: Card, library: Library, request: Request): Resolution {
  const byVersion = resolvers.get(library) ?? new Map<number, ReturnType<typeof createResolver>>();
  const resolve =
    byVersion.get(schemaVersion) ??
    createResolver({ library, baseUrl: "", design: true, client: { schemaVersion, components: "all" } });
  resolvers.set(library, byVersion.set(schemaVersion, resolve));
  return resolve(card, request);
}

export function outcomeAt(schemaVersion: number, card: Card, library: Library, request: Request): Outcome {
  return schemaVersion >= Math.max(card.schemaVersion, lowestTarget(card, library.blocks))
    ? "full"
    : outcomeOf(designAt(schemaVersion, card, library, request));
}
