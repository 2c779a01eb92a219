import type { CardNode } from "../card/card";
import { definitionOf } from "../card/nodes";
import { valueAt } from "../card/values";
import type { Operation } from "./operation";

/** Whether one of a node's own keys means anything, given its other keys. */
export function keyApplies(node: CardNode, key: string): boolean {
  const has = (other: string): boolean => Boolean(valueAt(node, [other]));
  const isBound = key === "min" || key === "max";
  if (key === "requiredMessage") return has("required");
  if (key === "valueKey" || key === "textKey")
    return node.type === "picker" || has(key) || typeof valueAt(node, ["options"]) === "string";
  switch (node.type) {
    case "textField":
      if (isBound) return node.kind === "number";
      if (key === "value") return node.kind !== "password";
      return !key.endsWith("Length") || node.kind !== "number";
    case "select":
      return isBound || key === "invalidMessage" ? has("multiple") : true;
    case "date":
      return key !== "allDay" || node.kind === "dateTime";
    case "picker":
      return key !== "searchParam" || !has("screen");
    case "remote":
      return key !== "paging" || !has("nodes");
    default:
      return true;
  }
}

/** The keys whose values have another shape once the first has changed. */
function reshapedBy(node: CardNode, key: string, value: unknown): string[] {
  if (key === "multiple" || key === "range") return ["value"];
  if (key !== "kind") return [];
  if (node.type === "date") return ["value", "min", "max"];
  return (valueAt(node, ["kind"]) === "number") === (value === "number") ? [] : ["value"];
}

/** Sets a key, and clears those that it makes meaningless, since they would be out of sight but still checked. */
export function settingKey(node: CardNode, key: string, value: unknown): Operation[] {
  const next = { ...node, [key]: value };
  const spent = Object.keys(definitionOf(node.type).keys).filter(
    (other) => other !== "requiredMessage" && keyApplies(node, other) && !keyApplies(next, other),
  );
  return [
    { type: "set", id: node.id, path: [key], value },
    ...[...spent, ...reshapedBy(node, key, value)].map((other): Operation => ({
      type: "set",
      id: node.id,
      path: [other],
      value: undefined,
    })),
  ];
}
