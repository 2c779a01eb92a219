import type { Live } from "../../../card/live";
import type { Expression } from "../../../expression/tree";
import type { Item } from "./build";
import type { Amount } from "./layout/amount";
import { computed, escaped, numeral, type Code } from "./script/code";
import { orElse, textOf } from "./script/value";

/** The tree of a node's or an action's live value, by its dotted path. */
export function liveAt({ live }: { live?: Live[] }, path: string): Expression | undefined {
  return live?.find((each) => each.path.join(".") === path)?.value;
}

export function textAt({ node, scope }: Item, path: string, initial: string): string {
  const tree = liveAt(node, path);
  return tree ? computed(textOf(scope.value(tree))) : escaped(initial);
}

export function numberAt({ node, scope }: Item, path: string, initial: number): Amount {
  const tree = liveAt(node, path);
  const value = tree && scope.value(tree);
  return value ? orElse(value.as.number, value.sure, numeral(initial)) : initial;
}

export function flagAt({ node, scope }: Item, path: string, initial = false): Code {
  const tree = liveAt(node, path);
  return tree ? scope.condition(tree) : `${initial}`;
}

/** One of two values of an enum. */
export function either(test: Code, yes: string, no: string): string {
  return test === "true" ? yes : test === "false" ? no : computed(`${test} ? '${yes}' : '${no}'`);
}

/** The number in a size that is written `{{ … }}%`. */
export function percentageOf(size: Expression): Expression | undefined {
  const [number, sign, more] = size.op === "text" ? size.args : [];
  return sign?.op === "value" && sign.value === "%" && !more ? number : undefined;
}
