import type { Path } from "./problem";
import { isEqual, isRecord, own } from "./values";

/**
 * A copy of `target` with `value` at `path`. Setting `undefined` removes the key, and with it any
 * object that it leaves empty. Nothing is copied when nothing changes.
 */
export function setValue(target: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return isEqual(target, value) ? target : value;
  if (Array.isArray(target) && typeof step === "number") {
    const item = setValue(target[step], rest, value);
    if (item === target[step]) return target;
    return item === undefined ? target.toSpliced(step, 1) : target.toSpliced(step, 1, item);
  }
  const record = isRecord(target) ? target : {};
  const before = own(record, String(step));
  const after = setValue(before, rest, value);
  if (after === before) return target;
  if (after !== undefined) return withChildrenLast({ ...record, [step]: after });
  const { [step]: _removed, ...kept } = record;
  return Object.keys(kept).length > 0 ? kept : undefined;
}

/** A node's own keys read best above the nodes inside it, and a card's above its root. */
function withChildrenLast(record: Record<string, unknown>): Record<string, unknown> {
  const { root, screens, ...envelope } = record;
  if (root !== undefined && "schemaVersion" in envelope)
    return { ...envelope, root, ...(screens !== undefined && { screens }) };
  const { children, ...keys } = record;
  return Array.isArray(children) && "type" in keys ? { ...keys, children } : record;
}
