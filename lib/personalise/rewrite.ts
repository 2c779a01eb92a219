import type { Card } from "../card/card";
import { formatPath, type Path } from "../card/problem";
import { valueAt } from "../card/values";
import { placeOf } from "../edit/locate";
import type { Operation } from "../edit/operation";
import { mapExpressions, renamed } from "../expression/pieces";
import { type Expression } from "../expression/tree";
import { readsOf, repeatsAround } from "./reads";

/** The edits that apply `change` to the expressions in each of a node's keys that reads a name. */
export function rewriting(
  card: Card,
  node: string | undefined,
  name: string,
  change: (expression: Expression, at: Path) => Expression,
): Operation[] {
  const holder = placeOf(card, node)?.node ?? card;
  const reads = readsOf(card).filter((read) => read.node === node && read.written === name);
  return [...new Map(reads.map(({ at }) => [formatPath(at), at])).values()].map((path) => {
    const value = mapExpressions(String(valueAt(holder, path)), (expression) => change(expression, path));
    return node === undefined ? { type: "setCard", path, value } : { type: "set", id: node, path, value };
  });
}

/** The edits that give a repeat's item another name, also in the expressions that read it. */
export function renamingItem(card: Card, id: string, name: string | undefined): Operation[] {
  const from = placeOf(card, id)?.node.repeat?.as ?? "item";
  const operations = readsOf(card).flatMap(({ node = "", written, at }): Operation[] => {
    const place = placeOf(card, node);
    const repeats = repeatsAround(place).slice(at[0] === "repeat" ? 1 : 0);
    const source = repeats.find((above) => (above.node.repeat?.as ?? "item") === from);
    if (written.split(".")[0] !== from || source?.node.id !== id) return [];
    const value = mapExpressions(String(valueAt(place?.node, at)), (old) =>
      renamed(old, from, name ?? "item"),
    );
    return [{ type: "set", id: node, path: at, value }];
  });
  return [{ type: "set", id, path: ["repeat", "as"], value: name }, ...operations];
}
