import { exportCard } from "@/lib/formats/exporters";
import { column, library, text } from "@/lib/testing/cards";
import { dice } from "@/lib/testing/random-layouts";
import { bothForms } from "../support/parity";
import { openRenderers, type Drawing } from "../support/renderers";
import { bareTest as test, expect } from "../support/test";

const SEED = Number(process.env.CARDSTOCK_SEED ?? 1);

const VALUES = {
  n: 7,
  zero: 0,
  half: -2.5,
  big: 1234567.891,
  yes: true,
  no: false,
  word: "It's \\ @{x}",
  digits: "12",
  blank: "",
  list: ["a", 3, "b"],
  dict: { a: 1, b: "x" },
  none: null,
};

const wordsOf = ({ texts }: Drawing) => texts.map((each) => each.text);

function randomExpression({ pick, chance }, depth: number): string {
  const part = () => randomExpression({ pick, chance }, depth - 1);
  const named = () =>
    `${pick("state", "state", "host")}.${pick(...Object.keys(VALUES), "absent", "dict.a", "dict.b", "list[1]", "list[state.zero]")}`;
  if (depth === 0 || chance(0.15))
    return chance(0.75) ? named() : pick("2", "0", "0.1", "'a'", "'3'", "true", "null");
  return pick(
    () => `(${part()} ${pick("+", "+", "-", "*", "%", "==", "!=", "&&", "||", "??")} ${part()})`,
    () => `(${part()} ${pick("+", "==", "&&", "||", "??")} ${part()})`,
    // DivKit cannot put texts in order, and prints ten decimals at most.
    () => `(state.n * ${part()} ${pick("<", "<=", ">", ">=")} ${pick("state.n", "host.half", "3")})`,
    () => `round(${part()} / ${part()}, ${pick(0, 2)})`,
    () => `(${pick("!", "-")}${part()})`,
    () => `(${part()} ? ${part()} : ${part()})`,
    () => `${pick("upper", "lower", "len", "round")}(${part()})`,
    () => `${pick("min", "max")}(state.n * ${part()}, 4)`,
    () => `contains(${pick("state.list", "state.word", "['a', 7, state.digits]")}, ${named()})`,
    () => `join(state.list, '-')`,
  )();
}

/** One whose code would be too long is refused. */
function isServed(source: string): boolean {
  const card = {
    schemaVersion: 2,
    state: VALUES,
    root: text("it", { text: `[{{ state.yes ? (${source}) ?? 'missing' : '' }}]` }),
  };
  return exportCard(card, "divkit", { library, baseUrl: "" }).served;
}

test("random expressions give what our evaluator gives", async ({ page }) => {
  const renderers = await openRenderers(page);
  const random = dice(SEED);
  // A key that an action may empty has no fixed kind.
  const emptying = Object.keys(VALUES).map((path) => ({ type: "set", path, value: null }));
  for (const onTap of [[], emptying]) {
    const sources = Array.from({ length: 200 }, () => randomExpression(random, random.between(1, 3))).filter(
      isServed,
    );
    expect(sources.length).toBeGreaterThan(190);
    const children = sources.map((source, index) =>
      text(`t${index}`, { text: `[{{ state.yes ? (${source}) ?? 'missing' : '' }}]` }),
    );
    const { delivered, json } = bothForms({
      schemaVersion: 2,
      state: VALUES,
      root: column("card", children, { onTap }),
    });
    const [ours, theirs] = [
      await renderers.ours(delivered, { host: VALUES }),
      await renderers.divkit(json, { host: VALUES }),
    ];
    const shown = (drawing) =>
      wordsOf(drawing).map(
        (words, at) =>
          `${sources[at]} = ${words.replace(/\d+\.\d{7,}/g, (number) => `${Number(Number(number).toFixed(6))}`)}`,
      );
    expect(shown(theirs)).toEqual(shown(ours));
    expect(new Set(wordsOf(ours)).size).toBeGreaterThan(20);
    expect(theirs.problems).toEqual([]);
  }
});

test("live numbers, prices and plurals follow the locale", async ({ page }) => {
  const renderers = await openRenderers(page);
  const numbers = [0, 1, 2, 5, 1.5, 21, 112, -1234.5, 1000, 98765432.125];
  const formats = [
    "number(#)",
    "number(#, 1)",
    "percent(#)",
    "money(#, 'EUR')",
    "money(#, 'JPY')",
    "plural(#, '=0: none', 'one: ## a', 'few: ## b', 'many: ## c', '## d')",
  ];
  const sources = numbers.flatMap((_, at) =>
    formats.map((format) => format.replace("#", `state.n${at}`).replaceAll("##", "#")),
  );
  const state = Object.fromEntries(numbers.map((number, at) => [`n${at}`, number]));
  const root = column(
    "card",
    sources.map((source, at) => text(`t${at}`, { text: `{{ ${source} }}` })),
  );
  for (const locale of ["en-IN", "de", "pl", "ar-EG"]) {
    const { delivered, json } = bothForms({ schemaVersion: 2, locale, state, root }, { client: { locale } });
    expect(wordsOf(await renderers.divkit(json)), locale).toEqual(wordsOf(await renderers.ours(delivered)));
  }
});

function randomAction({ pick, chance }) {
  const item = pick("a", "b", 3, "{{ state.n }}", "{{ state.any ?? 'c' }}");
  const action = pick(
    { type: "set", path: "n", value: pick(0, "{{ state.n + 1 }}", "{{ state.m }}", "{{ len(state.list) }}") },
    { type: "set", path: "m", value: pick("{{ state.n * 2 }}", "{{ state.m - 1 }}") },
    { type: "set", path: "on", value: pick(true, false, "{{ !state.on }}") },
    {
      type: "set",
      path: "any",
      value: pick(null, "\\@{x}", "{{ state.any == 1 ? 'one' : 1 }}", "{{ state.dict.a }}"),
    },
    { type: "set", path: "dict.a", value: item },
    { type: "put", path: pick("dict", "made"), key: pick("a", "{{ state.on ? 'a' : 'b' }}"), value: item },
    { type: "remove", path: "dict", key: "a" },
    { type: "insert", path: pick("list", "list", "fresh"), value: item, ...(chance(0.3) && { index: 1 }) },
    { type: "remove", path: "list", ...pick({ value: item }, { value: item }, { index: 0 }, {}) },
  );
  return chance(0.5)
    ? {
        ...action,
        if: pick(
          "{{ state.on }}",
          "{{ !state.on }}",
          "{{ state.n > 1 }}",
          "{{ contains(state.list, 'a') }}",
          "{{ state.any }}",
        ),
      }
    : action;
}

test("random lists of actions leave the state as they do in our renderer", async ({ page }) => {
  const renderers = await openRenderers(page);
  const random = dice(SEED);
  const readings = [
    "state.n",
    "state.m",
    "state.on",
    "state.any",
    "join(state.list)",
    "join(state.fresh)",
    "state.dict.a",
    "state.dict.b",
    "state.made.a",
  ];
  const shown = text("shown", { text: readings.map((source) => `{{ ${source} ?? '-' }}`).join(" | ") });
  for (let round = 0; round < 3; round++) {
    const lists = Array.from({ length: 12 }, () =>
      Array.from({ length: random.between(1, 5) }, () => randomAction(random)),
    );
    const buttons = lists.map((onTap, at) => text(`tap ${at}`, { onTap }));
    const state = { n: 1, m: 5, on: false, any: null, list: ["a"], fresh: null, made: null, dict: {} };
    const { delivered, json } = bothForms({
      schemaVersion: 2,
      state,
      root: column("card", [shown, ...buttons]),
    });
    await renderers.ours(delivered);
    await renderers.divkit(json);
    for (const [at, list] of lists.entries()) {
      for (const stage of ["#ours", "#divkit"])
        await page.locator(stage).getByText(`tap ${at}`, { exact: true }).dispatchEvent("click");
      const [ours, theirs] = await Promise.all([renderers.measure("ours"), renderers.measure("divkit")]);
      expect([wordsOf(theirs)[0], theirs.problems], JSON.stringify(list)).toEqual([wordsOf(ours)[0], []]);
    }
  }
});
