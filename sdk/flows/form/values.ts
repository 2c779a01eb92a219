import type { Path } from "@/lib/card/problem";
import type { Json } from "@/lib/card/values";
import { toNumber, toText } from "@/lib/expression/values";
import { initialValueOf, optionOf } from "@/lib/form/rule";
import { withValue } from "../../runtime/edits";
import type { FieldNode } from "./walk";

/** What a field starts with, given the results of the live values that bear on it. */
export function startOf(node: FieldNode, results: { path: Path; value: unknown }[] = []): Json | undefined {
  const filled = results.reduce<unknown>(
    (whole, { path, value }) => withValue(whole, path, value ?? undefined),
    node,
  );
  return initialValueOf(filled as FieldNode);
}

/** A value from a card, a reply or a screen, in the form that its field holds. What cannot be, the check refuses. */
export function asValueOf(node: FieldNode, given: Json | undefined): Json | undefined {
  const value = given ?? undefined;
  if (node.type === "checkbox" || node.type === "switch") return Boolean(value);
  if (node.type === "slider") return toNumber(value) ?? node.min ?? 0;
  if (value === undefined) return undefined;
  switch (node.type) {
    case "textField":
      return node.kind === "number" ? (toNumber(value) ?? toText(value)) : toText(value);
    case "select":
      return node.multiple ? ([value].flat() as Json) : value;
    case "picker": {
      const choices = [value].flat().flatMap((item) => optionOf(item, node) ?? []) as unknown as Json[];
      return node.multiple ? choices : choices[0];
    }
    default:
      return value;
  }
}
