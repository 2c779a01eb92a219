import type { Card } from "../card/card";
import type { Blocks } from "../card/expanded";
import { labelOfPath } from "../expression/describe";
import { isStep, type Attribute } from "./attribute";
import { namesInScope, type NameType } from "./names";
import { isPersonal, personalReads } from "./reads";

/** A part of the form that edits a sample. */
export interface Field {
  key: string;
  path: string;
  label: string;
  type: NameType;
  /** What a group holds. */
  fields: Field[];
  /** What a list holds. */
  item?: Field;
}

/** The form for a card's samples: what the card reads, what any of its samples has, and what was `added`. */
export function sampleFields(
  card: Card,
  blocks: Blocks,
  registry: readonly Attribute[],
  added: string[],
): Field {
  const names = new Map(namesInScope(card, undefined, registry).map((name) => [name.path, name]));
  const reads = personalReads(card, blocks);
  const given = [...names.values()].filter(({ example }) => example !== undefined);
  const root: Field = { key: "", path: "", label: "", type: "group", fields: [] };
  const fieldAt = (parent: Field, key: string): Field => {
    const known = key === "0" ? parent.item : parent.fields.find((field) => field.key === key);
    if (known) return known;
    const path = parent === root ? key : `${parent.path}.${key}`;
    const declared = names.get(path);
    const type =
      declared && declared.type !== "any"
        ? declared.type
        : (reads.find((read) => read.path === path && read.type)?.type ?? "any");
    const inItem = path
      .split(/\.0(?:\.|$)/)
      .slice(1)
      .at(-1);
    const label =
      inItem === undefined ? (declared?.label ?? labelOfPath(path)) : labelOfPath(inItem || "value");
    const field: Field = { key, path, label, type, fields: [] };
    if (key === "0") parent.item = field;
    else parent.fields.push(field);
    if (type === "list") fieldAt(field, "0");
    return field;
  };
  const paths = [...[...reads, ...given].map(({ path }) => path), ...added].filter(isPersonal);
  for (const steps of paths.map((path) => path.split(".")))
    if (steps.every(isStep)) steps.reduce(fieldAt, root);
  root.fields.sort((a, b) => b.key.localeCompare(a.key));
  return root;
}
