import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { translateCard } from "../card/translate";
import { detach, extractBlock } from "../edit/blocks";
import { applyOperations } from "../edit/operation";
import { addParameters, candidatesIn } from "../edit/parameters";
import { column, text } from "../testing/cards";
import { entryOf, translating } from "./entries";
import { exportTranslations } from "./export";
import { expressionWarning } from "./expressions";
import { importTranslations, withChanges } from "./import";
import { findLanguage } from "./languages";
import { textsOf } from "./texts";

const cardOf = (children, keys = {}) => ({ schemaVersion: 2, ...keys, root: column("card", children) });
const toast = (words) => ({ type: "toast", text: words });
const read = (card, csv) => importTranslations(card, textsOf(card, {}), csv);

function edited(card, ...operations) {
  const applied = applyOperations(card, operations);
  if (applied.ok === false) throw new Error(applied.reason);
  return applied.card;
}

test("every text that people read is listed, and each can be translated", () => {
  const params = { title: { type: "text" }, photo: { type: "image" } };
  const blocks = { b: { name: "B", card: cardOf([], { params }) } };
  const menu = { type: "menu", items: [{ text: "Hide", do: [toast("Hidden")] }] };
  const card = cardOf(
    [
      text("rich", { text: [{ text: "One " }, { text: "two" }], tab: "First", label: "Both", name: "Layer" }),
      text("plain", { onTap: [menu, { type: "emit", name: "buy", params: { text: "data" } }] }),
      { id: "ends", type: "countdown", ended: "Over", fallback: text("old") },
      { id: "use", type: "block", block: "b", params: { title: "Sale", photo: "/a.png" } },
    ],
    {
      params: { title: { type: "text", default: "Hi" }, tint: { type: "color", default: "#fff" } },
      watch: [{ do: [toast("Watched")] }],
      timers: [{ name: "tick", seconds: 1, do: [toast("Timed")] }],
      translations: { ja: {} },
    },
  );
  const texts = textsOf(card, blocks as never);
  expect(texts.map(({ source }) => source).join()).toBe(
    "One ,two,First,Both,plain,Hide,Hidden,Over,old,Sale,Hi,Watched,Timed",
  );
  const done = texts.reduce((last, each) => edited(last, translating(last, "ja", each, "訳")), card);
  expect(textsOf(translateCard(done, "ja"), blocks as never).map(({ source }) => source)).toEqual(
    texts.map(() => "訳"),
  );
});

test("a translation is missing, done, outdated or not needed", () => {
  let card = cardOf([text("a"), text("price", { text: "{{ money(data.price, 'USD') }}" })], {
    translations: { pt: { a: { text: "Olá" } }, "pt-BR": {}, ja: {} },
  });
  const statuses = (locale) => textsOf(card, {}).map((each) => entryOf(card, locale, each).status);
  expect(["ja", "pt", "pt-BR"].map(statuses)).toEqual([
    ["missing", "unneeded"],
    ["done", "unneeded"],
    ["unneeded", "unneeded"],
  ]);
  card = edited(
    card,
    { type: "set", id: "a", path: ["text"], value: undefined },
    { type: "set", id: "a", path: ["text"], value: "b" },
  );
  expect(entryOf(card, "pt", textsOf(card, {})[0])).toEqual({ text: "Olá", status: "outdated", from: "a" });
  expect(edited(card, translating(card, "pt", textsOf(card, {})[0], "")).translations.pt).toEqual({});
});

test("translations stay with their texts when actions move or go, and when a block is made", () => {
  const translations = { de: { a: { text: "A", "onTap[0].text": "Eins", "onTap[1].text": "Zwei" } } };
  const card = cardOf([text("a", { onTap: [toast("One"), toast("Two")] })], { translations });
  const german = (value) =>
    translateCard(edited(card, { type: "set", id: "a", path: ["onTap"], value }), "de").root.children[0]
      .onTap;
  expect(german([toast("Two"), toast("One")])).toEqual([toast("Zwei"), toast("Eins")]);
  expect(german([toast("Two")])).toEqual([toast("Zwei")]);
  expect(german([toast("New"), toast("One"), toast("Two")])).toEqual([
    toast("New"),
    toast("Eins"),
    toast("Zwei"),
  ]);

  const extracted = extractBlock(card, ["a"]);
  expect(translateCard(addParameters(extracted, candidatesIn(extracted)), "de")).toMatchObject({
    params: { a: { default: "A" } },
    root: { text: "{{ params.a }}", onTap: [toast("Eins"), toast("Zwei")] },
  });
});

test("a detached block keeps its own translations and those of its instance", () => {
  const inner = cardOf([text("a"), text("b", { text: "{{ params.title }}" })], {
    params: { title: { type: "text" } },
    translations: { de: { a: { text: "Vom Block" } } },
  });
  const instance = { id: "use", type: "block", block: "x", params: { title: "Sale" } } as const;
  const card = cardOf([text("a"), instance], {
    translations: { de: { use: { "params.title": "Angebot" } } },
  });
  const detached = edited(card, detach(instance, { name: "X", card: inner }, card));
  expect(textsOf(translateCard(detached, "de"), {}).map(({ source }) => source)).toEqual([
    "a",
    "Vom Block",
    "Angebot",
  ]);
});

test.each([
  ["Hallo {{user.name ?? 'du'}}", undefined],
  ["Hallo", "It leaves out {{ user.name }}."],
  ["Hallo {{ user.Name ?? 'du' }}", "It uses {{ user.Name }}, which the original does not."],
  ["Hallo {{ user.name }}", expect.stringContaining("no default")],
  ["Hallo {{ user.name }", expect.stringContaining("no closing")],
])("the warning for %s", (translation, warning) => {
  expect(expressionWarning("Hi {{ user.name ?? 'you' }}", translation)).toEqual(warning);
});

test("languages are found as people write them", () => {
  const headings = ["ja_JP", " JA jp", "japanese", "Japanese (Japan) (ja-JP)", "notes", "to do"];
  expect(headings.map(findLanguage)).toEqual(["ja-JP", "ja-JP", "ja", "ja-JP", undefined, undefined]);
});

describe("importing", () => {
  const card = cardOf([text("a", { text: "Hi {{ user.name }}" }), text("b"), text("c")], {
    translations: { ja: { b: { text: "こんにちは!" }, c: { text: "同じ" } } },
  });

  test("says what changes, and by row what it cannot place", () => {
    const rows = [
      "For Kenji",
      "ID;Key;EN;Ja;de_de;Notes",
      "a;text;Hi;やあ",
      "b;text;b;?????!;#NAME?",
      " C ;Text;c;同じ;Ja",
      "gone;text;x;y",
      "a;text;;z",
      ";;;z",
      "b;text;;;;;z",
    ];
    const { changes, notes, ...rest } = read(card, rows.join("\r\n"));
    expect(rest).toEqual({ unchanged: 1, newLanguages: ["de-DE"] });
    expect(changes).toMatchObject([
      { row: 3, locale: "ja", after: "やあ", from: "Hi", warning: "It leaves out {{ user.name }}." },
      { row: 5, locale: "de-DE", after: "Ja", from: "c", warning: undefined },
    ]);
    expect(notes.map(({ row, message }) => `${row} ${message}`)).toEqual(
      [
        "2 The column “Notes”",
        "4 The Japanese text lost characters",
        "4 The German (Germany) text is the spreadsheet's error",
        "6 The card has no text",
        "7 It is for the same text as row 3",
        "8 It has no node",
        "9 It has more cells",
      ].map((start) => expect.stringContaining(start)),
    );
  });

  test.each([
    ["", "no row with the headings Node and Key"],
    ["node,key,en\na,text,Hi", "Row 1 names no language"],
    ["node,key,ja,Japanese", "two columns for Japanese"],
  ])("refuses %j", (csv, message) => {
    expect(() => read(card, csv)).toThrow(message);
  });

  test("an export changes nothing in its own card, and restores every translation in one without them", () => {
    const pieces = [..."=+-@'\",;\t\n 1aé名ع😀", "{{ user.name }}", "TRUE"];
    const words = fc
      .array(fc.constantFrom(...pieces), { maxLength: 6 })
      .map((parts) => parts.join(""))
      .filter((each) => each.trim() !== "");
    const id = fc.constantFrom("a", "A", "007", "=x", "a b", "__proto__", "-1");
    const rows = fc.uniqueArray(fc.tuple(id, words, words, words), { selector: ([each]) => each });
    fc.assert(
      fc.property(rows, fc.constantFrom(",", ";"), (all, separator) => {
        const bare = cardOf(
          all.map(([each, source]) => text(each, { text: source })),
          { translations: { ja: {}, id: {} } },
        );
        const table = (at) =>
          Object.fromEntries(all.map((row) => [row[0], { text: { text: row[at], from: row[1] } }]));
        const full = { ...bare, translations: { ja: table(2), id: table(3) } };
        const csv = exportTranslations(full, textsOf(full, {}), separator);
        expect(read(full, csv)).toEqual({
          changes: [],
          notes: [],
          newLanguages: [],
          unchanged: all.length * 2,
        });
        expect(withChanges({ ja: {}, id: {} }, read(bare, csv).changes)).toEqual(full.translations);
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});
