import { hasTemplate } from "../../expression/parse";
import { initialValueOf, isField, nameOfField, type FieldRule } from "../../form/rule";
import type { CardNode } from "../card";
import { walk } from "../tree";
import type { Around } from "./around";

/** What the children of a form or a remote node read before the card runs: first values, and a sample reply. */
export function within(node: CardNode, around: Around): Around {
  if (node.type === "remote")
    return { ...around, scope: { ...around.scope, result: around.design ? node.sample : undefined } };
  if (node.type !== "form") return around;
  const form = new Map<string, unknown>();
  walk(node, (inner) => {
    const value = isField(inner) ? initialValueOf(inner as FieldRule) : undefined;
    if (value !== undefined && !hasTemplate(JSON.stringify(value))) form.set(nameOfField(inner), value);
  });
  return { ...around, scope: { ...around.scope, form: Object.fromEntries(form) } };
}
