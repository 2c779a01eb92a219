import type { Card, CardNode } from "../card/card";
import { idMaker, idsIn } from "../card/ids";
import { parseCard } from "../card/parse";
import { mapRoots } from "../card/screens";
import { withSlot } from "../card/slots";
import { mapBranches } from "../card/tree";
import { isEqual, own, withoutUndefined } from "../card/values";
import { childrenSlot, flatten, screenSlot, singleSlot, type FlatCard, type FlatNode } from "./flatten";
import { mergeOrder, mergeValues } from "./merge-values";
import { shareStructure } from "./share";

export interface Merged {
  card: Card;
  /** The ids of the nodes where the two sides could not both have their way. */
  conflicts: string[];
}

interface Sides {
  base: FlatCard;
  ours: FlatCard;
  theirs: FlatCard;
  conflicts: Set<string>;
}

/** Combines two edits of one card, node by node and key by key. Where they conflict, `ours` wins. */
export function mergeCards(base: Card, ours: Card, theirs: Card): Merged {
  if (isEqual(theirs, base) || isEqual(ours, theirs)) return { card: ours, conflicts: [] };
  if (isEqual(ours, base)) return { card: shareStructure(ours, theirs), conflicts: [] };
  const [was, mine] = [flatten(base), flatten(ours)];
  const sides: Sides = {
    base: was,
    ours: mine,
    theirs: flatten(separateNewNodes(theirs, was, mine)),
    conflicts: new Set(),
  };
  const rootAt = assembler(mergeNodes(sides), sides);
  const clash = (): void => void sides.conflicts.add(ours.root.id);
  const [a, b, c] = [base, ours, theirs].map(({ root: _root, screens: _screens, ...envelope }) => envelope);
  const envelope = mergeValues(a, b, c, 4, clash) as object;
  const screens = mergeScreens(base, ours, theirs, rootAt, clash);
  const parsed = parseCard({ ...envelope, root: rootAt(undefined), ...(screens && { screens }) });
  // Two sound edits can add up to an unsound card, such as one past a limit.
  if (!parsed.ok) return { card: ours, conflicts: [ours.root.id] };
  return { card: shareStructure(ours, parsed.card), conflicts: [...sides.conflicts] };
}

type RootAt = (screen: string | undefined) => unknown;

/** A screen is there where its root has come through the merge. */
function mergeScreens(
  base: Card,
  ours: Card,
  theirs: Card,
  rootAt: RootAt,
  clash: () => void,
): object | undefined {
  const screens = Object.keys({ ...ours.screens, ...theirs.screens }).flatMap((name) => {
    const [was, mine, other] = [base, ours, theirs].map((side) => own(side.screens ?? {}, name));
    const root = rootAt(name);
    const kept = mine ?? other;
    // One side changed its parameters, and the other deleted or renamed it.
    if (was && !(mine && other) && !isEqual(was.params, kept?.params)) clash();
    const params =
      mine && other ? mergeValues(was?.params, mine.params, other.params, 2, clash) : kept?.params;
    return root === undefined ? [] : [[name, withoutUndefined({ params, root })]];
  });
  return screens.length > 0 ? Object.fromEntries(screens) : undefined;
}

/** Ids are made by counting, so both sides may have given one id to two different new nodes. */
function separateNewNodes(theirs: Card, base: FlatCard, ours: FlatCard): Card {
  const flat = flatten(theirs);
  const makeId = idMaker(new Set([...base.keys(), ...ours.keys(), ...idsIn(theirs)]));
  const separate = (node: CardNode, inRenamed: boolean): CardNode => {
    const clashes =
      !base.has(node.id) &&
      ours.has(node.id) &&
      (inRenamed || !isEqual(ours.get(node.id), flat.get(node.id)));
    return mapBranches(clashes ? { ...node, id: makeId(node.id) } : node, (branch) =>
      separate(branch, clashes),
    );
  };
  return mapRoots(theirs, (root) => separate(root, false));
}

/** The outermost nodes that `deleter` removed although `editor` worked on or inside them. */
function contestedDeletions(base: FlatCard, editor: FlatCard, deleter: FlatCard): Map<string, string[]> {
  const tops = new Map<string, string>();
  const members = new Map<string, string[]>();
  const contested = new Set<string>();
  for (const [id, node] of editor) {
    const before = base.get(id);
    const above = node.parent === undefined ? undefined : tops.get(node.parent);
    const top = before && !deleter.has(id) ? (above ?? id) : undefined;
    if (top !== undefined) {
      tops.set(id, top);
      (members.get(top) ?? members.set(top, []).get(top))?.push(id);
    }
    const moved = before?.slot !== node.slot;
    const blamed = top ?? (moved ? above : undefined);
    if (blamed !== undefined && (moved || !isEqual(before.keys, node.keys))) contested.add(blamed);
  }
  return new Map([...members].filter(([top]) => contested.has(top)));
}

function mergeNodes({ base, ours, theirs, conflicts }: Sides): FlatCard {
  const rescued = contestedDeletions(base, ours, theirs);
  for (const id of [...rescued.keys(), ...contestedDeletions(base, theirs, ours).keys()]) conflicts.add(id);
  const kept = new Set([...rescued.values()].flat());
  const merged: FlatCard = new Map();
  for (const id of new Set([...ours.keys(), ...theirs.keys()])) {
    const [was, mine, other] = [base.get(id), ours.get(id), theirs.get(id)];
    const only = mine ?? other;
    if (was && mine && other) {
      const clash = (): void => void conflicts.add(id);
      const keys = mergeValues(was.keys, mine.keys, other.keys, 2, clash) as FlatNode["keys"];
      merged.set(id, {
        ...(mergeValues(was.slot, mine.slot, other.slot, 0, clash) === mine.slot ? mine : other),
        keys,
      });
    } else if (only && (!was || kept.has(id))) merged.set(id, only);
  }
  reattachStrays(merged, ours, conflicts);
  return merged;
}

/** Their move may have put one of our nodes into something deleted, or into a loop. It goes back to our place. */
function reattachStrays(merged: FlatCard, ours: FlatCard, conflicts: Set<string>): void {
  const reachesRoot = (id: string): boolean => {
    const seen = new Set<FlatNode>();
    for (let node = merged.get(id); node && !seen.has(node); node = merged.get(node.parent)) {
      if (node.parent === undefined) return true;
      seen.add(node);
    }
    return false;
  };
  for (const [id, mine] of ours) {
    const node = merged.get(id);
    if (!node || reachesRoot(id)) continue;
    conflicts.add(id);
    merged.set(id, { ...mine, keys: node.keys });
  }
}

function assembler(merged: FlatCard, { base, ours, theirs, conflicts }: Sides): RootAt {
  const slots = new Map<string, Set<string>>();
  for (const [id, { slot }] of merged) slots.set(slot, (slots.get(slot) ?? new Set<string>()).add(id));
  // Ours come first in `merged`, so ours win a slot that holds a single node.
  const single = (slot: string): unknown => {
    const [id, rival] = slots.get(slot) ?? [];
    if (id !== undefined && rival !== undefined) conflicts.add(id);
    return id === undefined ? undefined : build(id);
  };
  const build = (id: string): unknown => {
    const [was, mine, other] = [base, ours, theirs].map((side) => side.get(id)?.children);
    const members = slots.get(childrenSlot(id)) ?? new Set<string>();
    const order = mergeOrder(members, was ?? [], mine ?? [], other ?? [], () => conflicts.add(id));
    const keys = merged.get(id)?.keys;
    let fallback = single(singleSlot(id, "fallback"));
    if (fallback !== undefined && keys?.fallback === "hide") {
      conflicts.add(id);
      if (ours.get(id)?.keys.fallback === "hide") fallback = undefined;
    }
    const listed = order.length > 0 || ((mine ?? other) && (!was || (mine && other) || !theirs.has(id)));
    const empty = single(singleSlot(id, "empty"));
    const node = {
      ...keys,
      ...(listed && { children: order.map(build) }),
      ...(fallback !== undefined && { fallback }),
    };
    return empty === undefined ? node : withSlot(node, "empty", empty as object);
  };
  return (screen) => single(screenSlot(screen));
}
