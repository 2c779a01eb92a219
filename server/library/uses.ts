import type { Use } from "@/lib/api/uses";
import type { Card } from "@/lib/card/card";
import type { Queries } from "../db/client";
import { CURRENT_VERSIONS } from "./current-versions";

/** One draft or version that refers to something. */
export interface Mention extends Pick<Use, "kind" | "id" | "name" | "archived"> {
  /** Null for the draft. */
  version: number | null;
}

/** One use for each card or block, in the order of their names. */
export function groupMentions(mentions: Mention[]): Use[] {
  const uses = new Map<string, Use>();
  for (const { kind, id, name, archived, version } of mentions) {
    const use = uses.get(`${kind} ${id}`) ?? { kind, id, name, archived, draft: false, versions: [] };
    uses.set(`${kind} ${id}`, use);
    if (version === null) use.draft = true;
    else use.versions.push(version);
  }
  for (const use of uses.values()) use.versions.sort((a, b) => a - b);
  return [...uses.values()].sort((a, b) => a.name.localeCompare(b.name));
}

/**
 * What would break without something: drafts, blocks, and the versions that could be republished.
 * `written` is a piece of JSON that narrows the search, and `uses` decides.
 */
export async function currentUses(
  db: Queries,
  written: string,
  uses: (card: Card) => boolean,
): Promise<Use[]> {
  const candidates = await db.$queryRaw<(Mention & { source: string })[]>`
    SELECT 'card' AS kind, c.id, c.name, c.archived, NULL::int AS version, c.draft AS source
    FROM "Card" c WHERE strpos(c.draft, ${written}) > 0
    UNION ALL
    SELECT 'card', c.id, c.name, c.archived, v.number, v.source
    FROM ${CURRENT_VERSIONS} WHERE strpos(v.source, ${written}) > 0
    UNION ALL
    SELECT 'block', b.id, b.name, false, NULL, b.source FROM "Block" b WHERE strpos(b.source, ${written}) > 0`;
  return groupMentions(candidates.filter(({ source }) => uses(JSON.parse(source))));
}

/** For a refusal: “Welcome”, “Sale”, “Coupon” and 4 more. */
export function nameUses(uses: Use[]): string {
  const names = uses.slice(0, 3).map(({ name }) => `“${name}”`);
  return new Intl.ListFormat("en-GB").format(uses.length > 3 ? [...names, `${uses.length - 3} more`] : names);
}
