import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { DEFAULT_BRAND } from "../../card/brand";
import { ICON_SET } from "../../card/icon-set";
import { plainText } from "../../card/spans";
import { findUnfinished } from "../../card/unfinished";
import { isRecord } from "../../card/values";
import { evaluate } from "../../expression/evaluate";
import { parseTemplate } from "../../expression/parse";
import { expandDiv } from "../divkit/import/templates";
import { imported } from "../testing/imported";
import { Source } from "./source";

const CORPUS = process.env.CARDSTOCK_CORPUS ?? "";
const LIBRARY = { brand: DEFAULT_BRAND, icons: ICON_SET, blocks: {}, images: {} };

const load = (file: string) => JSON.parse(readFileSync(path.join(CORPUS, file), "utf8"));
const filesIn = (folder: string) =>
  readdirSync(path.join(CORPUS, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".json"))
    .map((file) => path.join(folder, file));

function divkitTexts(div: Source, templates: Source): unknown[] {
  const full = expandDiv(div, templates);
  const own = full.at("type").value === "text" ? full.at("text").text() : full.at("title").value;
  const inside = [full.at("items"), full.at("states"), full.at("div")].flatMap((part) => part.items());
  return [own, ...inside.flatMap((item) => divkitTexts(item, templates))];
}

function textsWhere(value: unknown, textOf: (object: any) => unknown): unknown[] {
  if (typeof value !== "object" || !value || (isRecord(value) && value.visible === false)) return [];
  return [textOf(value), ...Object.values(value).flatMap((item) => textsWhere(item, textOf))];
}

const FORMATS = {
  divkit: {
    folders: ["production_data", "template_pairs", "app_screens", "samples", "container_layouts"],
    texts(json: unknown) {
      const file = Source.of(json);
      return divkitTexts(file.at("card"), file.at("templates")).filter(
        (text) => !/@\{|\\/.test(String(text)),
      );
    },
  },
  figma: { folders: [""], texts: (json: any) => textsWhere(json.document, ({ characters }) => characters) },
  yosef: {
    folders: ["samples"],
    texts: (json: unknown) =>
      textsWhere(
        json,
        ({ properties, children }) =>
          !children?.length && properties?.find(({ name }) => name === "text")?.value,
      ),
  },
};

describe.skipIf(!CORPUS)("public layouts", () => {
  test.each(Object.entries(FORMATS))(
    "each of %s imports to a card that can be published, with all of its text",
    (name, { folders, texts }) => {
      let found = 0;
      for (const file of folders.flatMap((folder) => filesIn(path.join(name, folder)))) {
        const { format, card, nodes } = imported(load(file));
        expect([file, format, findUnfinished(card, LIBRARY)]).toEqual([file, name, []]);
        const ours = nodes.map((node) => plainText(node.text));
        const lost = texts(load(file)).filter(
          (text) =>
            text &&
            ++found &&
            !ours.splice(ours.includes(text as string) ? ours.indexOf(text as string) : ours.length, 1)
              .length,
        );
        expect(lost, file).toEqual([]);
      }
      expect(found).toBeGreaterThan(20);
    },
  );

  test.each(["news", "district"])("DivKit's %s card is the same with and without templates", (name) => {
    const [templated, plain] = ["with", "without"].map(
      (kind) => imported(load(`divkit/template_pairs/${name}-${kind}-templates.json`)).card,
    );
    expect(templated).toEqual(plain);
  });

  test("DivKit's expressions give its own results where they are translated", () => {
    const cases = filesIn("divkit/expression_test_data").flatMap((file) => load(file).cases ?? []);
    const outcomes = cases
      .filter(
        ({ expected, expression }) =>
          ["string", "integer", "number", "boolean"].includes(expected.type) && expression.includes("@{"),
      )
      .flatMap(({ expression, expected, variables }) => {
        const { card, nodes, notes } = imported({
          log_id: "case",
          variables,
          states: [{ div: { type: "text", text: expression } }],
        });
        if (notes.length > 0) return [];
        const parts = parseTemplate(nodes[1].text).map((part) =>
          typeof part === "string" ? part : evaluate(part, { state: card.state }),
        );
        const result = parts.length === 1 && expected.type !== "string" ? parts[0] : parts.join("");
        return {
          agrees:
            result === expected.value ||
            (Math.abs(Number(result) - expected.value) < 1e-9 && expected.type !== "string"),
        };
      });
    const wrong = outcomes.filter(({ agrees }) => !agrees);
    console.log(`${outcomes.length - wrong.length} of ${outcomes.length} translated expressions agree`);
    expect(outcomes.length).toBeGreaterThan(1000);
    expect(wrong.length / outcomes.length).toBeLessThan(0.02);
  });
});
