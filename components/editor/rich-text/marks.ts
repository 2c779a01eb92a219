import type { Command, EditorState, Transaction } from "prosemirror-state";
import { schema, type MarkName } from "./schema";

/** The value of a mark where all of the selection has the same one. */
export function markValue<T>(state: EditorState, name: MarkName): T | undefined {
  const { from, to, empty, $from } = state.selection;
  const sets = empty
    ? [state.storedMarks ?? $from.marks()]
    : state.doc.slice(from, to).content.content.map((run) => run.marks);
  const [first, ...others] = sets.map((marks) => marks.find((mark) => mark.type.name === name));
  return first && others.every((mark) => mark?.eq(first)) ? (first.attrs.value as T) : undefined;
}

/** Sets a mark on the selection, or on what is typed next. `undefined` removes it. */
export function withMark(transaction: Transaction, name: MarkName, value: unknown): Transaction {
  const { from, to, empty } = transaction.selection;
  const mark = schema.mark(name, { value: value ?? null });
  if (empty)
    return value === undefined ? transaction.removeStoredMark(mark.type) : transaction.addStoredMark(mark);
  return value === undefined
    ? transaction.removeMark(from, to, mark.type)
    : transaction.addMark(from, to, mark);
}

/** What switching each simple mark on writes. */
export const ON = { fontWeight: 700, italic: true, underline: true, strike: true } as const;

export function isOn(state: EditorState, name: keyof typeof ON): boolean {
  return Number(markValue(state, name)) >= Number(ON[name]);
}

export function toggle(name: keyof typeof ON): Command {
  return (state, dispatch) => {
    dispatch?.(withMark(state.tr, name, isOn(state, name) ? undefined : ON[name]));
    return true;
  };
}
