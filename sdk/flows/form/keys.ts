import type { KeyboardEvent } from "react";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { isCovered } from "../dom";
import { flowOf } from "../flow";
import type { Form } from "./form";

/** Enter and Escape belong to an input method while it is composing. Safari says so only by the key's code. */
export const isComposing = ({ nativeEvent }: KeyboardEvent): boolean =>
  nativeEvent.isComposing || nativeEvent.keyCode === 229;

/** Keeps a key from everything else that listens for it. */
export function claim(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

export const isEscape = (event: KeyboardEvent): boolean => event.key === "Escape" && !isComposing(event);

/** The ids of the nodes that submit the form called `wanted`, in the card's order. */
function submitters(node: DeliveredNode, wanted: string | undefined, outer?: string): string[] {
  const around = node.type === "form" ? node.id : outer;
  const submits = node.onTap?.some(
    (action) => action.type === "submit" && (action.target ?? around) === wanted,
  );
  const inside = (node.children ?? []).flatMap((child) => submitters(child, wanted, around));
  return submits ? [node.id, ...inside] : inside;
}

/** Taps the first node in front that submits a field's form. One inside the form comes before one that names it. */
export function tapSubmit(form: Form, field: Element): void {
  const roots = [...(form.node ? [form.node] : []), ...flowOf(form.scope).stack.map(({ root }) => root)];
  const ids = roots.flatMap((root) => submitters(root, form.node?.id));
  const selector = ids.map((id) => `[data-node-id="${CSS.escape(id)}"]`).join();
  if (!selector) return;
  for (const around of [field.closest(".cs-form"), field.closest("[data-cardstock]")]) {
    const found = [...(around?.querySelectorAll<HTMLElement>(selector) ?? [])].find(
      (each) => !isCovered(each),
    );
    if (found) return found.click();
  }
}
