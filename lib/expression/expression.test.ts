import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "./evaluate";
import { parseExpression, parseTemplate } from "./parse";
import { printExpression, printTemplate } from "./print";
import { ExpressionError } from "./tree";

const scope = { a: { n: 4, word: "Hi", none: null, key: "toString", list: [{ x: 1 }, { x: 2 }] } };

test.each([
  ["1 + 2 * a.n - -1", 10],
  ["(1 + 2) % 2 / 4", 0.25],
  ["a.word + ' ' + (0.1 + 0.2)", "Hi 0.3"],
  ["a.list.1.x + a['list'][0].x", 3],
  ["a.n >= '4' && !a.none ? 'yes' : \"no\"", "yes"],
  ["a.gone.deeper ?? a.none ?? 0 ?? 1", 0],
  ["a.gone == a.gone", false],
  ["a.gone != 'gold'", true],
  ["a.gone < 1 || a.gone >= 1", false],
  ["a.n === '4'", false],
  ["a.gone + 1", undefined],
  ["'x' + a.list", undefined],
  ["1 / 0", undefined],
  ["a[a.key]", undefined],
  ["toString(1)", undefined],
  ["upper(a.word) + lower('É') + len('🎉')", "HIé1"],
  ["round(1.005, 2) + min(3, a.n) + max(pluck(a.list, 'x'))", 6.01],
  ["join(pluck(a.list, 'x'), '-')", "1-2"],
  ["contains([1, 2], 2) && contains(a.word, 'i')", true],
])("%s is %j, also when printed and read again", (source, value) => {
  const parsed = parseExpression(source);
  expect(evaluate(parsed, scope)).toBe(value);
  expect(parseExpression(printExpression(parsed))).toEqual(parsed);
});

test.each([
  ["{{ }}", "nothing inside"],
  ["{{ a", "no closing }}"],
  ["{{ 'a }}", "never closed"],
  ["{{ a b }}", "Only one value"],
  ["{{ a = 1 }}", "cannot be read"],
  ["{{ a | 1 }}", "operator |"],
  ["{{ a.b() }}", "listed functions"],
  ["{{ a.constructor }}", "“constructor” cannot be used"],
  ["{{ a['__proto__'] }}", "“__proto__” cannot be used"],
  [`{{ ${"!".repeat(100)}a }}`, "at most 64 deep"],
  [`{{ ${"a + ".repeat(600)}a }}`, "at most 2,000 characters"],
])("case %# is refused with its cause", (text, cause) => {
  expect(() => parseTemplate(text)).toThrow(cause);
});

test("braces can be escaped, and quoted", () => {
  expect(parseTemplate("\\{{ a }} {{ '}}' }}!")).toEqual(["{{ a }} ", { op: "value", value: "}}" }, "!"]);
});

const tricky = fc.string({ unit: fc.constantFrom(..."{{}}\\'\"a.1 (+?:[,\n"), maxLength: 24, size: "max" });

test("any text is read or refused, and any literal text survives being printed around an expression", () => {
  const text = (template) =>
    template.map((part) => (typeof part === "string" ? part : evaluate(part, scope))).join("");
  fc.assert(
    fc.property(tricky, tricky, (before, after) => {
      try {
        text(parseTemplate(`{{${before}}}`));
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError);
      }
      expect(text(parseTemplate(printTemplate([before, { op: "value", value: after }, after])))).toBe(
        before + after + after,
      );
    }),
    { seed: 5, numRuns: 3000 },
  );
});
