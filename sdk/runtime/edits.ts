import { VALUE_DEPTH } from "@/lib/card/limits";
import type { DeliveredAction } from "@/lib/card/live";
import type { Path } from "@/lib/card/problem";
import { isEqual, isRecord } from "@/lib/card/values";
import { isMissing, member } from "@/lib/expression/values";

export type Edit = Extract<DeliveredAction, { type: "set" | "insert" | "put" | "remove" }>;

/** Counted in values and characters. Without it, a list that is put into itself would double until memory ran out. */
const LARGEST_VALUE = 200_000;

/** A copy of `target` with `value` at `path`. Dictionaries on the way are made where they are missing. */
export function withValue(target: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(member(target, step), rest, value);
  if (!Array.isArray(target)) return { ...dictionary(target), [step]: inner };
  if (!/^\d+$/.test(String(step)) || Number(step) > target.length)
    throw new Error(`The list has no place “${step}”.`);
  return Object.assign([...target], { [Number(step)]: inner });
}

function dictionary(value: unknown): Record<string, unknown> {
  if (isMissing(value) || isRecord(value)) return value ?? {};
  throw new Error("That value is not a dictionary.");
}

function list(value: unknown): unknown[] {
  if (isMissing(value) || Array.isArray(value)) return value ?? [];
  throw new Error("That value is not a list.");
}

function without(before: unknown, { key, index, value }: Edit & { type: "remove" }): unknown {
  if (isMissing(before)) return before;
  const everything = key === undefined && index === undefined && value === undefined;
  const stays = (item: unknown, named: boolean): boolean =>
    !everything && !(key === undefined && index === undefined ? isEqual(item, value) : named);
  return Array.isArray(before)
    ? before.filter((item, at) => stays(item, at === index))
    : Object.fromEntries(
        Object.entries(dictionary(before)).filter(([name, item]) => stays(item, name === key)),
      );
}

/** What an edit makes of the value at its path. */
export function edited(before: unknown, edit: Edit): unknown {
  const value = edit.value ?? null;
  switch (edit.type) {
    case "set":
      return value;
    case "insert": {
      const items = [...list(before)];
      items.splice(edit.index ?? items.length, 0, value);
      return items;
    }
    case "put":
      if (!edit.key) throw new Error("It has no key.");
      return { ...dictionary(before), [edit.key]: value };
    case "remove":
      return without(before, edit);
  }
}

export function checkSize(whole: unknown): void {
  let size = 0;
  const visit = (value: unknown, depth: number): void => {
    size += typeof value === "string" ? value.length + 1 : 1;
    if (size > LARGEST_VALUE || depth > VALUE_DEPTH) throw new Error("The state would grow too large.");
    if (typeof value === "object") for (const item of Object.values(value ?? {})) visit(item, depth + 1);
  };
  visit(whole, 0);
}
