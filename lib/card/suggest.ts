import { distance } from "fastest-levenshtein";
import { quote } from "./problem";

/** The one of `known` that `word` is a near miss for. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > 40) return undefined;
  let best: string | undefined;
  let bestDistance = word.length <= 3 ? 2 : Math.max(3, Math.floor(word.length / 3) + 1);
  for (const candidate of known) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** A sentence to append when `word` is a near miss for one of `known`, else nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const best = nearest(word, known);
  return best === undefined ? "" : ` Did you mean ${quote(best)}?`;
}
