import { parseTemplate } from "../expression/parse";
import { ExpressionError, pathsIn, type Expression } from "../expression/tree";

const LETTER = /\p{L}/u;

/** Whether an expression can give words that are written in it. A currency, a key or a compared value is none. */
function saysWords(expression: Expression): boolean {
  if (expression.op === "value") return typeof expression.value === "string" && LETTER.test(expression.value);
  if (expression.op === "name" || ["get", "==", "!="].includes(expression.op)) return false;
  if (expression.op === "call" && ["money", "date", "pluck", "contains"].includes(expression.name))
    return false;
  return expression.args.some(saysWords);
}

/** A text without words, such as a price, is the same in every language. */
export function hasWords(text: string): boolean {
  try {
    return parseTemplate(text).some((part) =>
      typeof part === "string" ? LETTER.test(part) : saysWords(part),
    );
  } catch {
    return true;
  }
}

/** The paths that an expression reads with no `??` default behind them. */
function requiredBy(expression: Expression): string[][] {
  if (expression.op === "??") return expression.args.slice(1).flatMap(requiredBy);
  return expression.op === "get" || !("args" in expression)
    ? pathsIn(expression)
    : expression.args.flatMap(requiredBy);
}

function readBy(text: string, find: (expression: Expression) => string[][]): string[] {
  return parseTemplate(text).flatMap((part) =>
    typeof part === "string" ? [] : find(part).map((path) => path.join(".")),
  );
}

function differenceOf(source: string, translation: string): string | undefined {
  const [before, after] = [readBy(source, pathsIn), readBy(translation, pathsIn)];
  const added = after.find((path) => !before.includes(path));
  if (added) return `It uses {{ ${added} }}, which the original does not.`;
  const dropped = before.find((path) => !after.includes(path));
  if (dropped) return `It leaves out {{ ${dropped} }}.`;
  const required = readBy(source, requiredBy);
  const bare = readBy(translation, requiredBy).find((path) => !required.includes(path));
  return bare && `It has no default for {{ ${bare} }}, so people without that value do not get the card.`;
}

function syntaxFault(text: string): string | undefined {
  try {
    return void parseTemplate(text);
  } catch (error) {
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
}

/** What a translation has done to the `{{ }}` of its original, if anything. */
export function expressionWarning(source: string, translation: string): string | undefined {
  if (translation === "") return undefined;
  return syntaxFault(translation) ?? (syntaxFault(source) ? undefined : differenceOf(source, translation));
}
