import { Schema, type MarkSpec, type Node } from "prosemirror-model";
import type { RichText, Span } from "@/lib/card/spans";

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

/** One run of text with newlines in it, exactly as a card holds it. */
export const schema = new Schema({
  nodes: { doc: { content: "text*", whitespace: "pre" }, text: {} },
  marks,
});

export function toDocument(text: RichText | undefined): Node {
  const spans: Span[] = Array.isArray(text) ? text : [{ text: text ?? "" }];
  const runs = spans
    .filter((span) => span.text !== "")
    .map(({ text: words, style, onTap }) => {
      const keys = Object.entries({ ...style, ...(onTap && { onTap }) });
      return schema.text(
        words,
        keys.map(([name, value]) => schema.mark(name, { value })),
      );
    });
  return schema.node("doc", null, runs);
}

/** Text without any marks is a plain string, and no text is no key. */
export function fromDocument(doc: Node): RichText | undefined {
  if (doc.children.every((run) => run.marks.length === 0)) return doc.textContent || undefined;
  return doc.children.map((run): Span => {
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
