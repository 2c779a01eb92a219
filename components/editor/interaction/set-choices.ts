import type { Json } from "@/lib/card/values";
import { printTemplate } from "@/lib/expression/print";
import type { Expression } from "@/lib/expression/tree";

/** Ready values for a `set` action on a path, by what they are called. The likeliest comes first. */
export function setChoices(path: string, initial: Json | undefined): Map<string, Json> {
  const current = path
    .split(".")
    .reduce<Expression>((target, key) => ({ op: "get", args: [target, { op: "value", value: key }] }), {
      op: "name",
      name: "state",
    });
  const step = (op: "+" | "-"): string => printTemplate([{ op, args: [current, { op: "value", value: 1 }] }]);
  if (typeof initial === "boolean") {
    const toggle = printTemplate([{ op: "!", args: [current] }]);
    return new Map<string, Json>([
      ["Toggle it", toggle],
      ["Turn it on", true],
      ["Turn it off", false],
    ]);
  }
  if (typeof initial === "number")
    return new Map<string, Json>([
      ["Add 1", step("+")],
      ["Subtract 1", step("-")],
      ["Set it to 0", 0],
    ]);
  return new Map<string, Json>(Array.isArray(initial) ? [["Empty it", []]] : []);
}
