import type { NodeType } from "../../card/nodes";
import type { Style } from "../../card/style";
import type { Template } from "../../expression/tree";
import type { Source } from "./source";

/** Turns one outside format into loose nodes. `importJson` makes a valid, tidy card of them. */
export interface Importer {
  /** Whether one object of a file speaks for this format. The format for which most objects speak is chosen. */
  recognises(object: Record<string, unknown>): boolean;
  /** Reads through `file` alone, which keeps the path and the limits. Throws an ImportError where there is no layout. */
  read(file: Source, frame?: number): LooseCard;
  /** The names of the layouts in a file that can hold several. `read` takes all, or the one at the index `frame`. */
  frames?(file: Source): string[];
}

/** A value that is meant as an expression. Every plain string of a loose node is literal, braces included. */
export class Formula {
  constructor(readonly template: Template) {}
}

/** Keys may be undefined, and numbers out of range. */
export type LooseStyle = { [Key in keyof Style]?: unknown };

export interface LooseKeys {
  /** A wish: it is made valid and unique. */
  id?: string;
  style?: LooseStyle;
  children?: LooseNode[];
  [key: string]: unknown;
}

/** A node that has not been checked. `source.node()` makes one. */
export interface LooseNode extends LooseKeys {
  type: NodeType;
  source: Source;
}

export interface LooseCard {
  root: LooseNode;
  /** What the file calls the layout. */
  name?: string;
  state?: Record<string, unknown>;
  watch?: object[];
  timers?: object[];
}

/** The file cannot become a card. The message is for whoever chose it. */
export class ImportError extends Error {
  constructor(
    message: string,
    readonly path = "",
    readonly limit?: "nodes" | "depth" | "bytes",
  ) {
    super(message);
  }
}
