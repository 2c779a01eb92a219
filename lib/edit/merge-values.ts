import { isEqual, isRecord, own, withoutUndefined } from "../card/values";

/**
 * Merges two edits of one JSON value, down to `depth` levels of keys. Below that a value is whole,
 * since half of one gradient and half of another is neither. On a clash `ours` wins.
 */
export function mergeValues(
  base: unknown,
  ours: unknown,
  theirs: unknown,
  depth: number,
  onClash: () => void,
): unknown {
  if (isEqual(theirs, base) || isEqual(ours, theirs)) return ours;
  if (isEqual(ours, base)) return theirs;
  const sides = [base ?? {}, ours ?? {}, theirs ?? {}];
  if (depth === 0 || !sides.every(isRecord)) {
    onClash();
    return ours;
  }
  const keys = new Set([1, 2].flatMap((side) => Object.keys(sides[side] ?? {})));
  const entries = [...keys].map((key) => {
    const [was, mine, other] = sides.map((side) => own(side, key));
    return [key, mergeValues(was, mine, other, depth - 1, onClash)];
  });
  return withoutUndefined(Object.fromEntries(entries));
}

/** Orders `members` as the side that reordered them did, with the other side's additions after their neighbours. */
export function mergeOrder(
  members: Set<string>,
  base: string[],
  ours: string[],
  theirs: string[],
  onClash: () => void,
): string[] {
  const [inOurs, inTheirs] = [new Set(ours), new Set(theirs)];
  const shared = new Set(base.filter((id) => inOurs.has(id) && inTheirs.has(id)));
  const [was, mine, other] = [base, ours, theirs].map((list) => list.filter((id) => shared.has(id)));
  const [first, second] =
    mergeValues(was, mine, other, 0, onClash) === mine ? [ours, theirs] : [theirs, ours];
  const kept = new Set(first.filter((id) => members.has(id)));
  const followers = new Map<string | undefined, string[]>();
  let leader: string | undefined;
  for (const id of second) {
    if (kept.has(id)) leader = id;
    else if (members.has(id)) (followers.get(leader) ?? followers.set(leader, []).get(leader))?.push(id);
  }
  return [
    ...(followers.get(undefined) ?? []),
    ...[...kept].flatMap((id) => [id, ...(followers.get(id) ?? [])]),
  ];
}
