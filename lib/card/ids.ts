import type { CardNode } from "./card";
import { walkCard, type Screens } from "./screens";

export function idsIn(tree: CardNode | Screens): Set<string> {
  const ids = new Set<string>();
  walkCard("root" in tree ? tree : { root: tree }, (node) => ids.add(node.id));
  return ids;
}

export type IdMaker = (like: string) => string;

/** Makes ids such as `text-3` that are not taken. The same card always gets the same ones. */
export function idMaker(taken: Set<string>): IdMaker {
  const counters = new Map<string, number>();
  return (like) => {
    const stem = like.replace(/-\d+$/, "").slice(0, 90);
    let count = (counters.get(stem) ?? 0) + 1;
    while (taken.has(`${stem}-${count}`)) count += 1;
    counters.set(stem, count);
    taken.add(`${stem}-${count}`);
    return `${stem}-${count}`;
  };
}
