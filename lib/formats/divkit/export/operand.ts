import type { DeliveredAction } from "../../../card/live";
import { valueAt, type Json } from "../../../card/values";
import type { Item } from "./build";
import { liveAt } from "./live";
import { literal } from "./script/expression";
import type { Value } from "./script/value";

/** One of an action's keys, whether fixed or live. */
export function operand(action: DeliveredAction, key: string, { scope }: Item): Value | undefined {
  const tree = liveAt(action, key);
  const written = valueAt(action, [key]) as Json | undefined;
  return tree ? scope.value(tree) : written === undefined ? undefined : literal(written, scope);
}
