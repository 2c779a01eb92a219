import { isEqual } from "@/lib/card/values";
import { isMissing, member } from "@/lib/expression/values";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { keep, read, scopeIn, type Scope } from "./scope";

export interface Row {
  /** Stays with the item while it moves or changes, and so does the state in its scope. */
  key: number;
  item: unknown;
  identity: string;
  scope: Scope;
}

export interface Rows {
  rows: Row[];
  /** The list has more items than the card has room for. */
  cut: boolean;
}

function weightOf({ children = [] }: DeliveredNode): number {
  return children.reduce((sum, child) => sum + weightOf(child), 1);
}

const hasId = (item: unknown): boolean => !isMissing(member(item, "id"));
const identityOf = (item: unknown): string => JSON.stringify(hasId(item) ? [member(item, "id")] : { item });

/** The earlier row of each item: by its `id`, or else its value, or else the place where it was changed. */
function match(earlier: Row[], items: unknown[]): (Row | undefined)[] {
  // A further page must not cost as much as the whole list.
  if (earlier.every(({ item }, index) => item === items[index])) return earlier;
  const waiting = new Map<string, Row[]>();
  for (const row of earlier) {
    if (!waiting.get(row.identity)?.push(row)) waiting.set(row.identity, [row]);
  }
  const found = items.map((item) => waiting.get(identityOf(item))?.shift());
  const taken = new Set(found);
  return found.map((row, index) => {
    const edited = items.length === earlier.length && !hasId(items[index]) && !taken.has(earlier[index]);
    return row ?? (edited ? earlier[index] : undefined);
  });
}

/** The rows of a node that repeats over a live list. Where at most `drawn` are drawn at once, only those need room. */
export function rowsOf(node: DeliveredNode, around: Scope, drawn = Infinity): Rows {
  const last = keep(around, "rows", node, () => ({
    rows: [] as Row[],
    cut: false,
    items: [] as unknown[],
    version: -1,
    made: 0,
  }));
  if (!node.repeat || last.version === around.shared.version) return last;
  const { each, as, limit = Infinity } = node.repeat;
  const list = read(each, around, node.id) ?? [];
  last.version = around.shared.version;
  if (!Array.isArray(list))
    around.shared.warn({ node: node.id, message: "The live value that it repeats over is not a list." });
  const all = Array.isArray(list) ? list : [];
  const most = Math.max(0, Math.floor(around.room / weightOf(node)));
  const items = most < drawn ? all.slice(0, most) : all;
  last.cut = items.length < all.length;
  if (isEqual(items, last.items)) return last;

  // Rows share the room, so that repeats inside repeats cannot multiply past the card's limit.
  const room = around.room / Math.min(items.length, limit, drawn) - 1;
  const earlier = match(last.rows, items);
  last.rows = items.map((item, index) => {
    const row = earlier[index];
    const scope = row?.scope ?? scopeIn(around, { refresh: () => rowsOf(node, around, drawn) });
    Object.assign(scope, { room, names: { [as]: item, index } });
    return row && row.item === item
      ? row
      : { key: row?.key ?? last.made++, item, identity: identityOf(item), scope };
  });
  last.items = items;
  return last;
}
