// The SDK and the server check a field with the same code, so this folder takes no Zod.
import { isRecord, own, type Json } from "../card/values";

export const FIELD_TYPES = [
  "textField",
  "select",
  "checkbox",
  "radio",
  "switch",
  "slider",
  "rating",
  "date",
  "duration",
  "picker",
] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

export const TEXT_KINDS = ["text", "multiline", "number", "email", "password"] as const;
export const DATE_KINDS = ["date", "time", "dateTime"] as const;
export const LONGEST_ANSWER = 10_000;

/** The keys of a field that say what it takes. */
export interface FieldRule {
  type: FieldType;
  id: string;
  field?: string;
  label?: string;
  kind?: string;
  required?: boolean;
  disabled?: boolean;
  minLength?: number;
  maxLength?: number;
  min?: number | string;
  max?: number | string;
  step?: number;
  range?: boolean;
  allDay?: boolean;
  multiple?: boolean;
  options?: Json[] | string;
  valueKey?: string;
  textKey?: string;
  requiredMessage?: string;
  invalidMessage?: string;
}

export const RULE_KEYS: readonly (keyof FieldRule)[] = [
  ...([
    "type",
    "id",
    "field",
    "label",
    "kind",
    "required",
    "disabled",
    "minLength",
    "maxLength",
    "min",
    "max",
  ] as const),
  ...([
    "step",
    "range",
    "allDay",
    "multiple",
    "options",
    "valueKey",
    "textKey",
    "requiredMessage",
    "invalidMessage",
  ] as const),
];

export function isField<T extends { type: string }>(node: T): node is T & { type: FieldType } {
  return (FIELD_TYPES as readonly string[]).includes(node.type);
}

/** Its name in `form`, and in what is submitted. */
export function nameOfField({ field, id }: { field?: string; id: string }): string {
  return field ?? id;
}

/** What a field holds before anyone has touched it. Nothing means empty. */
export function initialValueOf(node: FieldRule & { value?: Json }): Json | undefined {
  if (node.value !== undefined) return node.value;
  if (node.type === "checkbox" || node.type === "switch") return false;
  return node.type === "slider" ? (node.min ?? 0) : undefined;
}

export interface Option {
  value: string | number;
  text: string;
}

/** A text, a number, or an object from a card or a reply, as an option. */
export function optionOf(item: unknown, keys: Pick<FieldRule, "valueKey" | "textKey">): Option | undefined {
  const simple = (value: unknown): string | number | undefined =>
    typeof value === "string" || typeof value === "number" ? value : undefined;
  const first = (...names: (string | undefined)[]): string | number | undefined =>
    isRecord(item)
      ? names
          .map((name) => simple(name && own(item, name)))
          .find((found) => found !== undefined && found !== "")
      : simple(item);
  const text = first(keys.textKey, "text", "name", "title");
  const value = first(keys.valueKey, "value", "id") ?? text;
  return value === undefined ? undefined : { value, text: String(text ?? value) };
}

export function optionsOf(rule: Pick<FieldRule, "options" | "valueKey" | "textKey">): Option[] {
  return Array.isArray(rule.options) ? rule.options.flatMap((item) => optionOf(item, rule) ?? []) : [];
}
