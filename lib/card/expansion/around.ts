import type { Binding } from "../bind";
import type { CardNode } from "../card";
import type { Blocks, Expanded } from "../expanded";

/** Where in the card a node is being expanded. */
export interface Around extends Binding {
  depth: number;
  /** The ids of the blocks that are being expanded. */
  inside: readonly string[];
  /** The key of the copy that is being made. */
  prefix?: string;
}

export interface Setting {
  blocks: Blocks;
  locale: string;
  /** Whether a repeated item can be drawn. One that cannot is skipped. */
  accepts: (copy: Expanded) => boolean;
}

/** What repeats and blocks need of the pass that they are part of. */
export interface Expander {
  setting: Setting;
  /** One copy of a node, or nothing where it is hidden. */
  one(source: CardNode, around: Around, key: string | undefined): Expanded | undefined;
  /** A node for a place that holds only one. */
  single(source: CardNode | undefined, around: Around): Expanded | undefined;
}

export const deeper = (around: Around): Around => ({ ...around, depth: around.depth + 1 });

/** A list, or nothing for an empty one, so that no key is written for it. */
export function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

/** Holds a node's place on the canvas. */
export function standIn({ id }: CardNode, message?: string): Expanded {
  return {
    id,
    type: "custom",
    component: "Cannot be shown",
    ...(message && { faults: [{ path: [], message }] }),
  };
}
