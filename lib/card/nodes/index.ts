import { appBar } from "./app-bar";
import { block } from "./block";
import { button } from "./button";
import { carousel } from "./carousel";
import { checkbox } from "./checkbox";
import { column } from "./column";
import { countdown } from "./countdown";
import { custom } from "./custom";
import { date } from "./date";
import type { Flow, NodeDefinition } from "./define";
import { divider } from "./divider";
import { drawer } from "./drawer";
import { duration } from "./duration";
import { form } from "./form";
import { grid } from "./grid";
import { icon } from "./icon";
import { image } from "./image";
import { picker } from "./picker";
import { progress } from "./progress";
import { radio } from "./radio";
import { rating } from "./rating";
import { remote } from "./remote";
import { row } from "./row";
import { scroller } from "./scroller";
import { select } from "./select";
import { slider } from "./slider";
import { spacer } from "./spacer";
import { stack } from "./stack";
import { switchField } from "./switch";
import { table } from "./table";
import { tabs } from "./tabs";
import { text } from "./text";
import { textField } from "./text-field";
import { video } from "./video";
import { web } from "./web";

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
  carousel,
  scroller,
  tabs,
  countdown,
  progress,
  video,
  form,
  textField,
  select,
  checkbox,
  radio,
  switch: switchField,
  slider,
  rating,
  date,
  duration,
  picker,
  remote,
  table,
  appBar,
  drawer,
  web,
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

/** How a node places its children, if it can have any. */
export function flowOf(node: { type: NodeType; vertical?: boolean }): Flow | undefined {
  return node.vertical === true ? "column" : definitionOf(node.type).flow;
}
