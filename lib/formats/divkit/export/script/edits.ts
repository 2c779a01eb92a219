import type { DeliveredAction } from "../../../../card/live";
import { toText } from "../../../../expression/values";
import { allOf, choice, computed, escaped, quoted, type Code } from "./code";
import { itemsOf } from "./functions";
import { escapedJson, onlyIf, setVariable, typed, type DivAction } from "./program";
import type { Scope } from "./scope";
import { EMPTY, type Slot } from "./state";
import {
  areEqual,
  asNumber,
  hasKind,
  isPresent,
  KINDS,
  kindsOf,
  orElse,
  textOf,
  valueOf,
  type Kind,
  type Value,
} from "./value";

export type Edit = Extract<DeliveredAction, { type: "set" | "insert" | "put" | "remove" }>;

/** An edit's keys, whether fixed or live. `index` and `key` are absent where it has none. */
export interface Operands {
  value?: Value;
  index?: Value;
  key?: Value;
}

/** DivKit works out the values of actions that are not enabled too, so each needs something to come to. */
function written(value: Value, kind: Kind, scope: Scope): unknown {
  if (value.fixed !== undefined) return escapedJson(value.fixed);
  const empty = EMPTY[kind] ?? "";
  const otherwise = (): Code =>
    typeof empty === "object"
      ? (scope.constant(empty).as[kind] as Code)
      : kind === "number"
        ? "0.0"
        : kind === "string"
          ? "''"
          : "false";
  return computed(value.sure ? (value.as[kind] as Code) : orElse(value.as[kind], false, otherwise()));
}

/** One action for each kind that the value may have, of which only the fitting one is enabled. */
function forEachKind(type: string, keys: object, value: Value, scope: Scope): DivAction[] {
  return kindsOf(value).map((kind) =>
    typed(type, { ...keys, value: { type: kind, value: written(value, kind, scope) } }, hasKind(value, kind)),
  );
}

export function assign(slot: Slot, value: Value, scope: Scope): DivAction[] {
  slot.admit(value);
  const sets = kindsOf(value).map((kind) =>
    setVariable(slot.variable(kind), kind, written(value, kind, scope), hasKind(value, kind)),
  );
  if (!slot.tag) return sets;
  const tag = kindsOf(value).reduce((rest, kind) => choice(hasKind(value, kind), `'${kind}'`, rest), "''");
  return [...sets, setVariable(slot.tag, "string", computed(tag))];
}

/** Runs edits of a list or dictionary, making an empty one first where the key is missing. */
function editing(
  slot: Slot,
  kind: "array" | "dict",
  edits: (variable_name: string) => DivAction[],
): DivAction[] {
  slot.admitKind(kind);
  const { tag } = slot;
  const actions = edits(slot.variable(kind));
  if (!tag) return actions;
  const missing = `(${tag} == '')`;
  return [
    setVariable(slot.variable(kind), kind, EMPTY[kind], missing),
    ...actions.map((action) => onlyIf(`(${missing} || ${slot.is(kind)})`, action)),
    setVariable(tag, "string", kind, missing),
  ];
}

function position(index: Value): Code {
  const { as, sure } = asNumber(index);
  return typeof index.fixed === "number"
    ? `${index.fixed}`
    : orElse(as.number && `toInteger(${as.number})`, sure, "0");
}

const keyOf = (key: Value): string =>
  key.fixed === undefined ? computed(textOf(key)) : escaped(toText(key.fixed) ?? "");

function put(slot: Slot, key: Value, value: Value, scope: Scope): DivAction[] {
  return editing(slot, "dict", (variable_name) => {
    const keys = { variable_name, key: keyOf(key) };
    const removal = value.sure ? [] : [typed("dict_set_value", keys, `(!${isPresent(value)})`)];
    return [...forEachKind("dict_set_value", keys, value, scope), ...removal];
  });
}

function insert(slot: Slot, { index, value }: Operands, scope: Scope): DivAction[] {
  return editing(slot, "array", (variable_name) => {
    const at = index && computed(`min(${position(index)}, len(${variable_name}))`);
    return value
      ? forEachKind("array_insert_value", { variable_name, ...(at && { index: at }) }, value, scope)
      : [];
  });
}

function remove(slot: Slot, { key, index, value }: Operands, scope: Scope): DivAction[] {
  const [list, dict] = [slot.variable("array"), slot.variable("dict")];
  const removeAt = (at: unknown, test: Code): DivAction =>
    typed(
      "array_remove_value",
      { variable_name: list, index: at },
      allOf(slot.tag && slot.is("array"), test),
    );
  if (key)
    return slot.kinds.has("dict")
      ? [typed("dict_set_value", { variable_name: dict, key: keyOf(key) }, slot.is("dict"))]
      : [];
  if (!index && !value)
    return (["array", "dict"] as const)
      .filter((kind) => slot.kinds.has(kind))
      .map((kind) => setVariable(slot.variable(kind), kind, EMPTY[kind]));
  if (!slot.kinds.has("array")) return [];
  if (index) return [removeAt(computed(position(index)), `(${position(index)} < len(${list}))`)];
  // From the end, so that no removal moves an item that is yet to be looked at.
  const items = itemsOf(scope.read(slot), scope);
  return items.map((item, at) => removeAt(at, areEqual(item, value as Value, KINDS))).reverse();
}

/** `path` is the edit's, after the slot's own key. */
export function edit(
  type: Edit["type"],
  slot: Slot,
  [step]: string[],
  operands: Operands,
  scope: Scope,
): DivAction[] {
  const { key, value = { as: {} } } = operands;
  if (type === "insert") return insert(slot, operands, scope);
  if (type === "remove") return remove(slot, operands, scope);
  if (type === "put") return key ? put(slot, key, value, scope) : [];
  if (step === undefined) return assign(slot, value, scope);
  if (!/^\d{1,9}$/.test(step) || !slot.kinds.has("array"))
    return put(slot, valueOf("string", quoted(step), true), value, scope);
  const keys = { variable_name: slot.variable("array"), index: Number(step) };
  return forEachKind("array_set_value", keys, value, scope);
}
