import { closingOf, parseExpression } from "./parse";
import { printExpression } from "./print";
import { ExpressionError, pathOf, type Expression } from "./tree";

/** A part of a string exactly as it is written. */
export interface Piece {
  source: string;
  /** Set where the part is a sound `{{ }}`. */
  expression?: Expression;
}

/** Each broken `{{` is read ahead from, so a text full of them would be slow. */
const MOST_BROKEN = 20;

/** Cuts a string for editing. Nothing is refused or rewritten: what is half typed stays text. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let [at, broken] = [0, 0];
  for (let open = text.indexOf("{{"); open >= 0 && broken < MOST_BROKEN;) {
    let next = open + 2;
    try {
      if (text[open - 1] !== "\\") {
        const close = closingOf(text, next);
        const expression = parseExpression(text.slice(next, close));
        pieces.push({ source: text.slice(at, open) }, { source: text.slice(open, close + 2), expression });
        at = next = close + 2;
      }
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      broken += 1;
    }
    open = text.indexOf("{{", next);
  }
  return [...pieces, { source: text.slice(at) }].filter(({ source }) => source !== "");
}

/** The expression of a value that is one `{{ }}` and nothing else. */
export function soleExpression(value: unknown): Expression | undefined {
  const [first, second] = typeof value === "string" ? piecesOf(value) : [];
  return second ? undefined : first?.expression;
}

export function inBraces(expression: Expression): string {
  return `{{ ${printExpression(expression)} }}`;
}

/** The text with some of its expressions replaced. Those that `change` hands back keep their spelling. */
export function mapExpressions(text: string, change: (expression: Expression) => Expression): string {
  return piecesOf(text)
    .map(({ source, expression }) => {
      const changed = expression && change(expression);
      return changed && changed !== expression ? inBraces(changed) : source;
    })
    .join("");
}

/** The expression that reads a dotted path, such as user.firstName. */
export function readerOf(path: string): Expression {
  const [name = "", ...steps] = path.split(".");
  return steps.reduce<Expression>(
    (target, value) => ({ op: "get", args: [target, { op: "value", value }] }),
    { op: "name", name },
  );
}

/** An expression that reads `to`, and what is inside it, wherever it read `from`. */
export function renamed(expression: Expression, from: string, to: string): Expression {
  if (pathOf(expression)?.join(".") === from) return readerOf(to);
  if (!("args" in expression)) return expression;
  const args = expression.args.map((arg) => renamed(arg, from, to));
  return args.every((arg, index) => arg === expression.args[index]) ? expression : { ...expression, args };
}
