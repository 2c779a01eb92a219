import { isField, nameOfField } from "../form/rule";
import { bind } from "./bind";
import type { Card } from "./card";
import type { Expanded, ExpandedCard } from "./expanded";
import { LIVE_NAMES } from "./live";
import { quote, type Fault } from "./problem";
import { rootsOf } from "./screens";
import { nodeIn } from "./slots";

/** Fields that would overwrite one another, because they have one name in one form. */
export function clashingFields(card: ExpandedCard & { root: Expanded }): Map<Expanded, Fault> {
  const faults = new Map<Expanded, Fault>();

  function visit(node: Expanded, names: Set<string>, inLiveList: boolean): void {
    if (node.type === "form") [names, inLiveList] = [new Set(), false];
    else inLiveList ||= node.repeatsLive === true;
    if (isField(node)) {
      const name = nameOfField(node);
      if (inLiveList)
        faults.set(node, {
          path: [],
          message: "A field in a live list needs a form around it, inside each row.",
        });
      else if (names.has(name))
        faults.set(node, {
          path: ["field"],
          message: `Another field of this form is also called ${quote(name)}.`,
        });
      names.add(name);
    }
    for (const child of node.children ?? []) visit(child, names, inLiveList);
    const empty = nodeIn(node, "empty");
    if (empty) visit(empty, new Set(), false);
  }

  const outside = new Set<string>();
  for (const [root] of rootsOf(card)) visit(root, outside, false);
  return faults;
}

/** A source is fetched before the card is sent, so it can read neither a live value nor another source. */
export function gapsInSources({ sources = {} }: Card): Fault[] {
  const binding = { scope: {}, live: new Set([...LIVE_NAMES, "sources"]), design: true };
  return Object.entries(sources).flatMap(([name, source]) => {
    const { faults, live } = bind({ type: "call", ...source }, binding, () => []);
    return [
      ...(source.connector ? [] : [{ path: ["connector"], message: "This source has no connector yet." }]),
      ...faults.filter(({ wanted }) => wanted === undefined),
      ...live.map(({ path }) => ({ path, message: "A source can read only user, data, client and now." })),
    ].map(({ path, message }) => ({ path: ["sources", name, ...path], message }));
  });
}
