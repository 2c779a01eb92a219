import { Fragment, Schema, type Mark, type MarkSpec, type Node } from "prosemirror-model";
import type { RichText, Span } from "@/lib/card/spans";
import { piecesOf } from "@/lib/expression/pieces";

/** A span's style keys, and its actions, are each a mark that holds the key's value. */
export type MarkName = keyof NonNullable<Span["style"]> | "onTap";

const valued = (spec?: MarkSpec): MarkSpec => ({ attrs: { value: {} }, toDOM: () => ["span", 0], ...spec });

const marks: Record<MarkName, MarkSpec> = {
  onTap: valued({ inclusive: false }),
  color: valued(),
  fontSize: valued(),
  fontWeight: valued(),
  italic: valued(),
  underline: valued(),
  strike: valued(),
};

/** One run of text with newlines in it, exactly as a card holds it. A chip is one `{{ }}`, whose text is its source. */
export const schema = new Schema({
  nodes: {
    doc: { content: "(text | chip)*", whitespace: "pre" },
    text: {},
    chip: {
      inline: true,
      attrs: { source: {} },
      leafText: ({ attrs }) => attrs.source as string,
      toDOM: ({ attrs }) => ["span", attrs.source as string],
    },
  },
  marks,
});

export function chipOf(source: string, styles?: readonly Mark[]): Node {
  return schema.node("chip", { source }, undefined, styles);
}

export function toDocument(text: RichText | undefined): Node {
  const spans: Span[] = Array.isArray(text) ? text : [{ text: text ?? "" }];
  const runs = spans.flatMap(({ text: words, style, onTap }) => {
    const styles = Object.entries({ ...style, ...(onTap && { onTap }) }).map(([name, value]) =>
      schema.mark(name, { value }),
    );
    return piecesOf(words).map(({ source, expression }) =>
      expression ? chipOf(source, styles) : schema.text(source, styles),
    );
  });
  return schema.node("doc", null, runs);
}

/** Text without any marks is a plain string, and no text is no key. */
export function fromDocument(doc: Node): RichText | undefined {
  if (doc.children.every((run) => run.marks.length === 0)) return doc.textContent || undefined;
  const joined = Fragment.fromArray(doc.children.map((run) => schema.text(run.textContent, run.marks)));
  return joined.content.map((run): Span => {
    const { onTap, ...style } = Object.fromEntries(
      run.marks.map((mark) => [mark.type.name, mark.attrs.value]),
    );
    return {
      text: run.textContent,
      ...(Object.keys(style).length > 0 && { style }),
      ...(onTap && { onTap }),
    };
  });
}
