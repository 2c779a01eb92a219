import type { CardNode } from "../card/card";
import type { NodeType } from "../card/nodes";
import type { Style } from "../card/style";
import { isField, type FieldType } from "../form/rule";
import { createNode } from "./create";

function panel(name: string, words: string, style: Style, key: "name" | "tab" = "name"): CardNode {
  return {
    id: "column",
    type: "column",
    [key]: name,
    style: { gap: 4, ...style },
    children: [
      { id: "text", type: "text", text: name, style: { fontSize: 17, fontWeight: 600 } },
      { id: "text", type: "text", text: words, style: { color: "$muted" } },
    ],
  };
}

const TILE: Style = { padding: 16, radius: 12, border: { width: 1, color: "$border" }, justify: "end" };

/** The containers whose children are of one kind: what to call one, and how to make the nth. */
export const PARTS: Partial<Record<NodeType, { noun: string; create: (number: number) => CardNode }>> = {
  carousel: {
    noun: "page",
    create: (number) => panel(`Page ${number}`, "Swipe to see the next page.", { ...TILE, minHeight: 120 }),
  },
  scroller: {
    noun: "item",
    create: (number) => panel(`Item ${number}`, "A few words", { ...TILE, width: 140, minHeight: 100 }),
  },
  tabs: {
    noun: "tab",
    create: (number) => panel(`Tab ${number}`, "What this tab is about.", {}, "tab"),
  },
};

const FIELD_NAMES: Record<FieldType, string> = {
  textField: "answer",
  select: "choice",
  checkbox: "agreed",
  radio: "choice",
  switch: "enabled",
  slider: "amount",
  rating: "rating",
  date: "date",
  duration: "duration",
  picker: "picked",
};

export const textNode = (text: string, style?: Style): CardNode => ({
  id: "text",
  type: "text",
  text,
  ...(style && { style }),
});

export function tableRow(cells: string[]): CardNode {
  return { id: "row", type: "row", children: cells.map((cell) => textNode(cell)) };
}

export const SUBMIT_BUTTON: CardNode = {
  id: "submit",
  type: "button",
  text: "Send",
  onTap: [{ type: "submit", onSuccess: [{ type: "toast", text: "Thank you!" }, { type: "reset" }] }],
};

/** One row for each item of a list. */
export function repeatedRow(each: string, children: CardNode[]): CardNode {
  const style: Style = { gap: 12, align: "center", minHeight: 44 };
  return { id: "item", type: "row", name: "Item", repeat: { each }, style, children };
}

const STATES = {
  loading: { name: "Loading", children: [textNode("Loading…", { color: "$muted", textAlign: "center" })] },
  empty: {
    name: "Empty",
    children: [textNode("Nothing here yet.", { color: "$muted", textAlign: "center" })],
  },
  error: {
    name: "Error",
    children: [
      textNode("This could not be loaded.", { textAlign: "center" }),
      { id: "retry", type: "button", text: "Try again", onTap: [{ type: "refresh" }] },
    ],
  },
} satisfies Record<string, Partial<CardNode>>;

/** What a remote node shows in place of its data. */
export function remoteState(during: keyof typeof STATES): CardNode {
  return { id: during, type: "column", during, style: { padding: 16, gap: 12 }, ...STATES[during] };
}

const FILLINGS = {
  form: { children: [{ ...createNode("textField"), field: FIELD_NAMES.textField }, SUBMIT_BUTTON] },
  remote: {
    sample: [{ name: "First item" }, { name: "Second item" }],
    children: [
      repeatedRow("{{ result }}", [textNode("{{ item.name }}", { width: "fill" })]),
      ...(["loading", "empty", "error"] as const).map(remoteState),
    ],
  },
  drawer: { label: "Menu", children: [textNode("Menu", { fontSize: 17, fontWeight: 600 })] },
};

/** A node with enough in it to show what it is for. A countdown ends at `until`. */
export function starterNode(type: NodeType, until: string): CardNode {
  const node = createNode(type);
  if (node.type === "countdown") return { ...node, until };
  if (isField(node)) return { ...node, field: FIELD_NAMES[node.type] } as CardNode;
  if (node.type === "form" || node.type === "remote" || node.type === "drawer")
    return { ...node, ...FILLINGS[node.type] } as CardNode;
  if (node.type === "table")
    return { ...node, children: [tableRow(["Espresso", "$3"]), tableRow(["Flat white", "$4"])] };
  const part = PARTS[type];
  return part ? { ...node, children: [1, 2, 3].map(part.create) } : node;
}
