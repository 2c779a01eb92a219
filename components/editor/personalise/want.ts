import type { ReactNode } from "react";
import type { ControlProps } from "../inspector/controls/control";

/** What an expression must give. */
export interface Want {
  /** "words" are read by a person, and so can be formatted. "text" is a link, a colour or the like. */
  kind: "words" | "text" | "number" | "boolean" | "date" | "list" | "any";
  /** Edits a default, or one outcome of a choice. Without it, a plain field of the kind does. */
  control?: (
    props: Pick<ControlProps<never>, "label" | "value"> & Pick<ControlProps<unknown>, "onChange">,
  ) => ReactNode;
}

export const WORDS: Want = { kind: "words" };
export const TEXT: Want = { kind: "text" };
export const NUMBER: Want = { kind: "number" };
export const YES_OR_NO: Want = { kind: "boolean" };
