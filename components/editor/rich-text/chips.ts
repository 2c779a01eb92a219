import type { Node } from "prosemirror-model";
import { NodeSelection, type EditorState } from "prosemirror-state";
import type { EditorView, NodeViewConstructor } from "prosemirror-view";
import { describeText, type Labeller } from "@/lib/expression/describe";
import { piecesOf } from "@/lib/expression/pieces";
import { chipOf, schema } from "./schema";

/** The chip that is being edited. */
export interface OpenChip {
  at: number;
  source: string;
  anchor: HTMLElement;
}

export function chipView(label: () => Labeller): NodeViewConstructor {
  return (node) => {
    const dom = document.createElement("span");
    dom.className = "text-chip";
    dom.title = node.textContent;
    dom.textContent = describeText(node.textContent, label());
    return { dom };
  };
}

export function chipAt(view: EditorView, at: number): OpenChip | undefined {
  const node = view.state.doc.nodeAt(at);
  const anchor = view.nodeDOM(at);
  return node?.type === schema.nodes.chip && anchor instanceof HTMLElement
    ? { at, source: node.textContent, anchor }
    : undefined;
}

export function selectedChip(view: EditorView): OpenChip | undefined {
  const { selection } = view.state;
  return selection instanceof NodeSelection ? chipAt(view, selection.from) : undefined;
}

/** Turns each `{{ }}` that was typed or pasted into a chip, once the caret has left it. The card's text stays the same. */
export function withChips(state: EditorState): EditorState {
  const { tr, selection } = state;
  state.doc.forEach((run: Node, start) => {
    let to = start;
    for (const { source, expression } of piecesOf(run.text ?? "")) {
      const from = to;
      to += source.length;
      if (expression && (selection.head <= from || selection.head >= to))
        tr.replaceWith(tr.mapping.map(from), tr.mapping.map(to), chipOf(source, run.marks));
    }
  });
  return tr.docChanged ? state.apply(tr) : state;
}

/** Puts a chip in place of the selection. */
export function insertChip(view: EditorView, source: string | undefined): void {
  if (source) view.dispatch(view.state.tr.replaceSelectionWith(chipOf(source)));
}

export function changeChip(view: EditorView, { at }: OpenChip, source: string | undefined): void {
  const old = view.state.doc.nodeAt(at);
  if (old?.type === schema.nodes.chip)
    view.dispatch(view.state.tr.replaceWith(at, at + 1, source ? chipOf(source, old.marks) : []));
}
