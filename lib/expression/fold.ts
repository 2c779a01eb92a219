import { evaluate, type Scope } from "./evaluate";
import { ExpressionError, pathOf, type Expression, type Literal } from "./tree";
import { isMissing } from "./values";

/** Blocks that hand a live value on to one another could otherwise double its tree at every level. */
const MOST_PARTS = 2000;

export interface Folding {
  scope: Scope;
  /** The names that only the app knows, such as `state`. */
  live: ReadonlySet<string>;
  /** Trees that stand for a block's parameters whose values are live. */
  liveParams?: ReadonlyMap<string, Expression>;
}

export interface Folded {
  /** A single value where nothing live is left. */
  expression: Expression;
  /** A part that the server should have known, and that the result may need. */
  missing?: Expression;
}

/** Operators for which a missing operand is simply false. */
const CONDITIONS = new Set(["!", "&&", "==", "!=", "<", "<=", ">", ">="]);

/** Evaluates all that the server can, and leaves the tree that the app must finish. */
export function fold(expression: Expression, { scope, live, liveParams }: Folding): Folded {
  let missing: Expression | undefined;
  let parts = 0;

  const paramOf = (part: Expression): Expression | undefined => {
    const [root, name, deeper] = pathOf(part) ?? [];
    return root === "params" && name !== undefined && deeper === undefined
      ? liveParams?.get(name)
      : undefined;
  };
  const isLive = (part: Expression): boolean =>
    part.op === "name"
      ? live.has(part.name)
      : paramOf(part) !== undefined || ("args" in part && part.args.some(isLive));
  const count = (part: Expression): Expression => {
    if (++parts > MOST_PARTS)
      throw new ExpressionError("This expression has too many parts once its blocks are filled in.");
    if ("args" in part) part.args.forEach(count);
    return part;
  };

  const visit = (part: Expression, needed: boolean): Expression => {
    if (!isLive(part)) {
      const value = evaluate(part, scope);
      if (needed && isMissing(value)) missing ??= part;
      return { op: "value", value: (value ?? null) as Literal };
    }
    const param = paramOf(part);
    if (param || !("args" in part)) return param ? count(param) : part;
    const { op, args } = part;
    const chooses = op === "?:" || op === "??" || op === "||" || op === "&&";
    const [first, second = part, third = part] = args;
    // Where the server knows which way a choice goes, the other way is not sent, and need have no value.
    if (chooses && first && !isLive(first)) {
      const value = evaluate(first, scope);
      const taken = {
        "?:": value ? second : third,
        "??": isMissing(value) ? second : first,
        "||": value ? first : second,
        "&&": value ? second : first,
      };
      return visit(taken[op], needed);
    }
    return {
      ...part,
      args: args.map((arg, index) => visit(arg, needed && !CONDITIONS.has(op) && !(chooses && index === 0))),
    };
  };

  return { expression: visit(expression, true), missing };
}

/** The tree with `change` applied to each fixed value that it can result in. */
export function mapResults(expression: Expression, change: (value: Literal) => Literal): Expression {
  if (expression.op === "value") return { op: "value", value: change(expression.value) };
  if (!["?:", "??", "||"].includes(expression.op) || !("args" in expression)) return expression;
  return {
    ...expression,
    args: expression.args.map((arg, index) =>
      expression.op === "?:" && index === 0 ? arg : mapResults(arg, change),
    ),
  };
}

/** The fixed values that a tree can result in. */
export function resultsOf(expression: Expression): Literal[] {
  const results: Literal[] = [];
  mapResults(expression, (value) => (results.push(value), value));
  return results;
}
