import type { Operation } from "../edit/operation";

export type WarningKind = "overflow" | "contrast" | "tapTarget" | "label" | "deadButton" | "heavyImage";

/** One undoable edit that clears a warning. */
export interface Edit {
  label: string;
  operations: Operation[];
}

/** A fix that needs a few words from the marketer. */
export interface Question {
  label: string;
  field: string;
  placeholder: string;
  /** The edit, or why the answer will not do. */
  answer(text: string): Operation[] | string;
}

export type Fix = Edit | Question;

/** Something that makes a card worse, but does not keep it from being published. */
export interface Warning {
  kind: WarningKind;
  /** The node to select. What is inside a block belongs to the block's node. */
  node: string;
  message: string;
  fixes: Fix[];
}

export function keyOf({ kind, node }: Warning): string {
  return `${kind}/${node}`;
}

/** "on Pixel and Tablet", or "on every device". */
export function onDevices(some: readonly string[], count: number): string {
  return some.length === count ? "on every device" : `on ${new Intl.ListFormat("en-GB").format(some)}`;
}
