import type { Expression } from "../../expression/tree";
import { bind, readsFlow, type BindFault } from "../bind";
import type { CardNode } from "../card";
import type { Expanded } from "../expanded";
import { withoutUndefined } from "../values";
import { deeper, unlessEmpty, type Around, type Expander } from "./around";

type Repeat = NonNullable<CardNode["repeat"]>;

interface List {
  /** For a live list, its initial items. */
  items: unknown[];
  live?: Expression;
  faults: BindFault[];
}

const PATH = ["repeat", "each"];

function listOf({ each }: Repeat, around: Around): List {
  if (each === undefined)
    return { items: [], faults: [{ path: PATH, message: "Choose the list to repeat over." }] };
  // It is bound as a block's parameter is, which takes any value, live ones included.
  const bound = bind({ params: { each } }, around, () => []);
  const [items, live] = [bound.value.params.each, bound.live[0]?.value];
  const faults = bound.faults.map((fault) => ({ ...fault, path: PATH }));
  if (Array.isArray(items)) return { items, live, faults };
  if (!live && faults.length === 0)
    faults.push({ path: PATH, message: "This is not a list.", wanted: String(each) });
  return { items: [], live, faults };
}

function withItem(around: Around, { items, live }: List, name: string, index: number): Around {
  const others = [...around.live].filter((known) => known !== name && known !== "index");
  return {
    ...around,
    scope: { ...around.scope, [name]: items[index], index },
    live: new Set(live ? [...others, name, "index"] : others),
  };
}

/** What a node with a `repeat` turns into. */
export function expandRepeat(
  pass: Expander,
  source: CardNode,
  around: Around,
  key: string | undefined,
): Expanded[] {
  const { repeat = {}, ...template } = source;
  const { as = "item", limit } = repeat;
  const list = listOf(repeat, around);
  const copy = (index: number, copyKey: string | undefined): Expanded | undefined =>
    pass.one(template as CardNode, { ...withItem(around, list, as, index), prefix: copyKey }, copyKey);
  const empty = (): Expanded | undefined => pass.single(repeat.empty, deeper(around));

  if (!around.design && list.faults.length > 0)
    return [{ id: source.id, type: "spacer", faults: list.faults }];
  if (!around.design && list.live) {
    // The app makes the copies, so the nodes inside are sent once, under the keys that they have anyway.
    const node = pass.one(template as CardNode, withItem(around, list, as, 0), key);
    return node
      ? [
          {
            ...node,
            each: list.live,
            readsLive: true,
            ...(readsFlow(list.live) && { readsFlow: true }),
            repeat: withoutUndefined({ as, limit, empty: empty() }),
          },
        ]
      : [];
  }

  const copies: Expanded[] = [];
  for (let index = 0; index < list.items.length && copies.length < (limit ?? Infinity); index++) {
    // On the canvas the first copy is the node itself, so that it can be selected and edited.
    const made = copy(index, around.design && index === 0 ? key : `${key ?? source.id}/${index}`);
    if (made && pass.setting.accepts(made)) copies.push(made);
  }
  if (around.design) return forDesign(copies, copies[0] ?? copy(0, key), empty(), list);
  return copies.length > 0 ? copies : [empty() ?? []].flat();
}

/** The node and its empty state are always there to be checked. With no items, the node is marked as hidden. */
function forDesign(
  copies: Expanded[],
  first: Expanded | undefined,
  empty: Expanded | undefined,
  list: List,
): Expanded[] {
  if (!first) return [];
  const marked = withoutUndefined({
    ...first,
    readsLive: first.readsLive || Boolean(list.live),
    readsFlow: first.readsFlow || (list.live && readsFlow(list.live)) || undefined,
    repeatsLive: list.live && true,
    faults: unlessEmpty([...list.faults, ...(first.faults ?? [])]),
  });
  if (copies.length === 0) return [{ ...marked, hidden: true }, empty ?? []].flat();
  return [empty ? { ...marked, repeat: { empty } } : marked, ...copies.slice(1)];
}
