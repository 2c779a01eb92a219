import { block } from "./block";
import { button } from "./button";
import { column } from "./column";
import { custom } from "./custom";
import type { NodeDefinition } from "./define";
import { divider } from "./divider";
import { grid } from "./grid";
import { icon } from "./icon";
import { image } from "./image";
import { row } from "./row";
import { spacer } from "./spacer";
import { stack } from "./stack";
import { text } from "./text";

/** Every node type, in the palette's order. */
export const DEFINITIONS = {
  text,
  image,
  button,
  column,
  row,
  stack,
  grid,
  icon,
  divider,
  spacer,
  custom,
  block,
};

export type NodeType = keyof typeof DEFINITIONS;
export const NODE_TYPES = Object.keys(DEFINITIONS) as NodeType[];

/** The types that a renderer draws. A block is replaced by its nodes before it gets that far. */
export type DrawnType = Exclude<NodeType, "block">;
export const DRAWN_TYPES = NODE_TYPES.filter((type) => type !== "block");

export function definitionOf(type: NodeType): NodeDefinition {
  return DEFINITIONS[type] as NodeDefinition;
}

export function isNodeType(type: unknown): type is NodeType {
  return typeof type === "string" && Object.hasOwn(DEFINITIONS, type);
}

export function isContainer(node: { type: NodeType }): boolean {
  return definitionOf(node.type).flow !== undefined;
}
