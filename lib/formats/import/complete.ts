import type { Action } from "../../card/action";
import { mapActions } from "../../card/action-lists";
import { describe } from "../../card/explain";
import { imageSourceFault } from "../../card/image";
import { quote } from "../../card/problem";
import { completeLink, isCompleteLink } from "../../card/url";
import { isRecord } from "../../card/values";
import { Formula, type LooseNode } from "./importer";
import type { Source } from "./source";

/** Stands in for a picture that a file names but does not hold. */
export const PLACEHOLDER_IMAGE = "/art/placeholder.svg";

const isFormula = (text = ""): boolean => /(?<!\\)\{\{/.test(text);
const isPicture = (src: unknown): boolean =>
  src instanceof Formula || (typeof src === "string" && src.length <= 2000 && !imageSourceFault(src));
const lackOf = (src: unknown): string =>
  src ? `is at ${describe(src)}, which is no web address` : "has no address";

/** Without the links that lead nowhere. A bare domain gets its https://. */
export function withCompleteLinks<T extends object>(holder: T, source: Source): T {
  return mapActions(holder, (action): Action | undefined => {
    if (action.type !== "open" || isFormula(action.url) || isCompleteLink(action.url ?? "")) return action;
    const url = completeLink(action.url ?? "");
    return isCompleteLink(url) ? { ...action, url } : source.leftOut(`${quote(url)} is not a complete link.`);
  });
}

/** Fills the gaps that another format allows, and that would keep a card from being published. */
export function completed(node: LooseNode): LooseNode {
  const { type, source, src, text, style: { background, ...style } = {} } = node;
  if (isRecord(background) && "image" in background && !isPicture(background.image)) {
    source.leftOut(`The background's picture ${lackOf(background.image)}.`);
    return completed({ ...node, style });
  }
  if (type === "image" && !isPicture(src)) {
    source.approximated(`The picture ${lackOf(src)}, so a placeholder stands in.`);
    return { ...node, src: PLACEHOLDER_IMAGE };
  }
  // An empty text still takes a line.
  return type === "text" && !text ? { ...node, text: " " } : node;
}
