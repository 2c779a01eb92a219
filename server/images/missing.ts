import type { Card } from "@/lib/card/card";
import { imageIdOf } from "@/lib/card/image";
import type { Library } from "@/lib/card/library";
import { formatPath, type Problem } from "@/lib/card/problem";
import { walkCard } from "@/lib/card/screens";
import { own, valueAt } from "@/lib/card/values";

const PLACES = [["src"], ["style", "background", "image"]];
const MESSAGE = "This image is no longer in the library. Upload it again, or choose another.";

/** A draft can get a deleted image back by undo or paste. Only the server knows that it is gone. */
export function findMissingImages(card: Card, library: Library): Problem[] {
  const problems: Problem[] = [];
  walkCard(card, (node, path) => {
    const params = node.type === "block" ? Object.keys(node.params ?? {}) : [];
    for (const place of [...PLACES, ...params.map((name) => ["params", name])]) {
      const src = valueAt(node, place);
      if (typeof src === "string" && imageIdOf(src) && !own(library.images, src))
        problems.push({ path: formatPath([...path, ...place]), node: node.id, message: MESSAGE });
    }
  });
  return problems;
}
