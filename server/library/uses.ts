import type { Use } from "@/lib/api/uses";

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

/** For a refusal: “Welcome”, “Sale”, “Coupon” and 4 more. */
export function nameUses(uses: Use[]): string {
  const names = uses.slice(0, 3).map(({ name }) => `“${name}”`);
  return new Intl.ListFormat("en-GB").format(uses.length > 3 ? [...names, `${uses.length - 3} more`] : names);
}
