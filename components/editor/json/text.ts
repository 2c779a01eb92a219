import { findNodeAtLocation, getLocation, parseTree } from "jsonc-parser";
import type { Path } from "@/lib/card/problem";

export interface Span {
  start: number;
  end: number;
}

/** The one replacement that turns `before` into `after`, so that the cursor and folds outside it stay put. */
export function smallestChange(before: string, after: string): Span & { text: string } {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start += 1;
  let tail = 0;
  while (tail < shortest - start && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  // Two emoji can share one half of their surrogate pair, and Monaco will not split a pair.
  if (/[\ud800-\udbff]/.test(before[start - 1] ?? "")) start -= 1;
  if (tail > 0 && /[\udc00-\udfff]/.test(before.at(-tail) ?? "")) tail -= 1;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** Where each path's value is written. A path that is not there yields its nearest ancestor that is. */
export function spansOf(text: string, paths: Path[]): Span[] {
  const tree = paths.length > 0 ? parseTree(text, [], { allowTrailingComma: true }) : undefined;
  return paths.flatMap((path) => {
    for (let length = path.length; tree && length >= 0; length--) {
      const node = findNodeAtLocation(tree, path.slice(0, length));
      if (node) return { start: node.offset, end: node.offset + node.length };
    }
    return [];
  });
}

export function pathAt(text: string, offset: number): Path {
  return getLocation(text, offset).path;
}
