import { describe, expect, test } from "vitest";
import { parseTemplate } from "../../expression/parse";
import { Formula, type Importer, type LooseNode } from "./importer";
import { importText, runImporter } from "./index";
import type { Source } from "./source";

/** A format with a card's own keys, in which { use } stands for one of the file's parts. */
const plain: Importer = {
  recognises: () => false,
  read(file) {
    const nodeOf = (source: Source): LooseNode => {
      const use = source.at("use").text();
      if (use) return nodeOf(source.follow(file.at("parts").at(use)));
      const { type, ...keys } = source.value as LooseNode;
      return source.node(type, { ...keys, children: source.at("children").items().map(nodeOf) });
    };
    return { root: nodeOf(file.at("root")) };
  },
};

function imported(root: object) {
  const result = runImporter(plain, { root });
  if (!result.ok) throw new Error(result.problems[0]?.message);
  return result;
}

const text = (words: unknown, more = {}) => ({ type: "text", text: words, ...more });
const column = (children: object[], style = {}) => ({ type: "column", style, children });
const childrenOf = (...children: object[]) =>
  imported(column([...children, text("last")])).card.root.children!;

describe("the importers' frame", () => {
  test("gives each node its own id, and the first its wish", () => {
    const nodes = childrenOf(text("a", { id: "a/b" }), text("b", { id: "a/b" }), text("c", { id: "text-1" }));
    expect(nodes.map(({ id }) => id)).toEqual(["a-b", "a-b-1", "text-1", "text-2"]);
  });

  test.each(["{{ user.id }}", "\\{{ x", "{{{{{", "a {{"])("keeps %s as text", (words) => {
    expect(parseTemplate((childrenOf(text(words))[0] as { text: string }).text)).toEqual([words]);
  });

  test("takes the lowest schema version", () => {
    expect(imported(text("{{ state.n }}")).card.schemaVersion).toBe(1);
    expect(imported(text(new Formula(parseTemplate("{{ state.n }}")))).card.schemaVersion).toBe(2);
  });

  test("clamps or drops what a card refuses, and says where", () => {
    const onTap = [{ type: "open", url: "javascript:alert(1)" }, { type: "dismiss" }];
    const { card, notes } = imported(
      column([text("a\0", { onTap, style: { fontSize: 900, color: "red" } })]),
    );
    expect(card.root.children).toEqual([
      { id: "text-1", type: "text", text: "a", onTap: [{ type: "dismiss" }], style: { fontSize: 400 } },
    ]);
    expect(notes.map(({ path, kind }) => `${path} ${kind}`)).toEqual([
      "root.children[0] approximated",
      "root.children[0] left out",
      "root.children[0] left out",
    ]);
  });

  test("turns a padding wrapper into padding, or into a margin around what is painted", () => {
    const sides = { start: 8, end: 8 };
    const [bare, painted] = childrenOf(
      column([text("a")], { padding: sides }),
      column([text("b", { style: { background: "#000" } })], { padding: sides }),
    );
    expect(bare).toMatchObject({ type: "text", style: { padding: sides } });
    expect(painted).toMatchObject({ type: "text", style: { margin: sides } });
  });

  test("keeps a wrapper that shows", () => {
    const inner = text("a", { style: { background: "#000" } });
    expect(childrenOf(column([inner], { padding: 8, background: "#FFF" }))[0]?.type).toBe("column");
  });

  test("turns spacers into a gap, padding and margins", () => {
    const spacer = (height: number) => ({ type: "spacer", style: { height } });
    const { root } = imported(
      column([spacer(4), text("a"), spacer(8), text("b"), spacer(20), text("c")]),
    ).card;
    expect(root.style).toEqual({ gap: 8, padding: { top: 4 } });
    expect(root.children?.map(({ style }) => style)).toEqual([undefined, undefined, { margin: { top: 12 } }]);
  });

  test("refuses a cycle and a bomb", () => {
    const bomb = Object.fromEntries(
      Array.from({ length: 30 }, (_, at) => [
        at,
        at < 29 ? column(Array(9).fill({ use: at + 1 })) : text("x"),
      ]),
    );
    const limitOf = (parts: object) => runImporter(plain, { parts, root: { use: "0" } });
    expect(limitOf({ 0: column([{ use: "0" }]) })).toMatchObject({ problems: [{ limit: "depth" }] });
    expect(limitOf(bomb)).toMatchObject({ problems: [{ limit: "nodes" }] });
  });

  test("takes a bare node, and says so when JSON is no layout", () => {
    expect(importText('{ "type": "column" }')).toMatchObject({
      format: "cardstock",
      card: { schemaVersion: 1 },
    });
    expect(importText('{ "name": "x" }')).toMatchObject({
      problems: [{ message: expect.stringMatching(/not a layout/) }],
    });
  });
});
