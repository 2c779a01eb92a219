import type { Card } from "../card/card";
import type { Blocks } from "../card/expanded";
import type { Sample } from "../card/samples";
import { isInActionAt } from "../card/templates";
import { isRecord, own } from "../card/values";
import { isStep, type Attribute } from "./attribute";
import { typeOfValue, type NameType } from "./names";
import { groupReads, personalReads, type Read } from "./reads";

/** The built-in samples have negative positions, so that they keep them as the card's own come and go. */
export const LONG = -1;
export const MISSING = -2;

export const LONG_NAME = "Very long values";
export const MISSING_SAMPLE: Sample = { name: "Missing values" };

// Real words of a length that exists, since a card cannot be blamed for breaking a string of forty Ws.
const LONG_PERSON = "Maximiliana Wilhelmina Featherstone";
const LONG_TEXT = "Limited anniversary edition in brushed merino with everything included";
const LARGE_NUMBER = 123_456;
const LONG_DATE = "2099-09-30T23:59:00Z";
const LONG_LIST = 10;

/** The first value wins, unless it is missing or an empty list. */
function merged(first: unknown, second: unknown): unknown {
  if (!isRecord(first) || !isRecord(second))
    return Array.isArray(first) && first.length === 0 ? (second ?? first) : (first ?? second);
  const keys = new Set([...Object.keys(first), ...Object.keys(second)]);
  return Object.fromEntries([...keys].map((key) => [key, merged(own(first, key), own(second, key))]));
}

/** Changes the value at a path, in every item where the path passes through a list. */
function changed(value: unknown, [step, ...rest]: string[], change: (old: unknown) => unknown): unknown {
  if (step === undefined) return change(value);
  if (step === "0")
    return (Array.isArray(value) && value.length > 0 ? value : [undefined]).map(
      (item) => changed(item, rest, change) ?? null,
    );
  if (!isRecord(value) && value !== undefined && value !== null) return value;
  const inner = changed(own(value ?? {}, step), rest, change);
  return inner === undefined ? value : { ...value, [step]: inner };
}

function longValue(old: unknown, path: string, reads: Read[], declared: NameType | undefined): unknown {
  const known = declared ?? typeOfValue(old);
  const type = known === "any" ? (reads.find((read) => read.type)?.type ?? "text") : known;
  const shown = reads.some((read) => read.shown);
  if (type === "list") {
    const items: unknown[] = Array.isArray(old) && old.length > 0 ? old : [shown ? LONG_PERSON : null];
    // Lists inside lists stay as they are, or their sizes would multiply.
    const length = path.includes(".0.") ? items.length : Math.max(items.length, LONG_LIST);
    return Array.from({ length }, (_, index) => items[index % items.length]);
  }
  // A value that is also a currency, a colour or a size would stop being one.
  const free = reads.every(
    ({ shown, optional, at }) => shown || optional || isInActionAt(at) || at[0] === "value",
  );
  const stretches = shown && free && !(typeof old === "string" && /^(?:[#$/]|\w+:\S)/.test(old));
  if (type === "number") return stretches ? LARGE_NUMBER : (old ?? 1);
  if (type === "date") return old ?? LONG_DATE;
  if (type === "boolean") return old ?? true;
  if (type === "version") return old ?? "10.12.100";
  if (type === "text" && stretches) return path.startsWith("user.") ? LONG_PERSON : LONG_TEXT;
  return old ?? (reads.every(({ at }) => isInActionAt(at)) ? "example" : undefined);
}

/** The card's samples merged into one, with everything that it writes out made long. */
export function longSample(card: Card, blocks: Blocks, registry: readonly Attribute[]): Sample {
  const byPath = groupReads(personalReads(card, blocks), ({ path }) => path);
  let values = (card.samples ?? []).reduce<unknown>(merged, {});
  // A list's fields come before the list, so that it has an item to repeat.
  for (const [path, reads] of [...byPath].sort(([a], [b]) => b.length - a.length)) {
    const declared = registry.find(({ key }) => key === path)?.type;
    const steps = path.split(".");
    if (steps.every(isStep)) values = changed(values, steps, (old) => longValue(old, path, reads, declared));
  }
  return { ...(values as Sample), name: LONG_NAME };
}
