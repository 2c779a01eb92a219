import type { Name } from "./names";

/** How each function is called, and what it gives. */
export const FUNCTION_HELP: Record<string, [signature: string, gives: string]> = {
  money: ["amount, currency, digits?", "An amount of money, in the reader's locale"],
  number: ["n, digits?", "A number, in the reader's locale"],
  percent: ["share, digits?", "0.2 as 20%"],
  date: ["value, style?", "A date, in the reader's locale and time zone"],
  plural: ["n, '# item', '# items'", "The form that fits the number"],
  upper: ["text", "The text in capitals"],
  lower: ["text", "The text in small letters"],
  len: ["textOrList", "Its length"],
  round: ["number, digits?", "The nearest number"],
  min: ["a, b, …", "The smallest"],
  max: ["a, b, …", "The largest"],
  contains: ["textOrList, part", "Whether the part is in it"],
  join: ["list, separator?", "The items as one text"],
  pluck: ["list, key", "That key of each item"],
};

/** The name that is being typed at the end of `before`, if that is inside `{{ }}` and outside its quotes. */
export function nameBeingTyped(before: string): string | undefined {
  const open = before.lastIndexOf("{{");
  if (open < 0 || before[open - 1] === "\\") return undefined;
  const code = before.slice(open + 2).replace(/'[^']*'|\\"[^"]*"/g, " ");
  return /['"]|\}\}/.test(code) ? undefined : /[\p{L}\p{N}_$.]*$/u.exec(code.slice(-200))?.[0];
}

/** The names that go on from what has been typed. Those inside a list wait for its position. */
export function completions(typed: string, names: Name[]): Name[] {
  const stem = typed.slice(0, typed.lastIndexOf(".") + 1);
  return names.filter(
    ({ path }) => path.startsWith(stem) && !/(?:^|\.)0(?:\.|$)/.test(path.slice(stem.length)),
  );
}
