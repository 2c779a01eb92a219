import { ACTION_LISTS } from "../../card/action-lists";
import { BOUNDS, clamp, type Bounds } from "../../card/bounds";
import type { Card, CardNode } from "../../card/card";
import { checkEnvelope } from "../../card/check-envelope";
import { checkNode } from "../../card/check-node";
import { isContainer } from "../../card/nodes";
import { quote, type Fault, type Path } from "../../card/problem";
import { setValue } from "../../card/set-value";
import { isDataAt, takesExpression } from "../../card/templates";
import { isRecord, own, valueAt } from "../../card/values";
import { hasTemplate } from "../../expression/parse";
import { escapeText, printTemplate } from "../../expression/print";
import { Formula, type LooseCard, type LooseNode } from "./importer";
import type { Source } from "./source";

const { size, space, offset } = BOUNDS;

/** The range of a number, by its key and the one above, by its key, or by the one above. */
const RANGES: Record<string, Bounds> = {
  ...BOUNDS,
  ...{ width: size, minWidth: size, maxWidth: size, height: size, minHeight: size, maxHeight: size },
  ...{ padding: space, margin: space, gap: space, x: offset, y: offset },
  ...{ "border.width": BOUNDS.borderWidth, "visibility.seconds": BOUNDS.dwell },
};

const LONGEST: Record<string, number> = { name: 200, tab: 200, label: 900 };
const LONGEST_LIST: Record<string, number> = { watch: 100, timers: 100, gradient: 16, items: 20 };

/** Each round drops at most 20 values. What is still refused after these takes its whole key with it. */
const CAREFUL_ROUNDS = 5;

/** A node's own keys as a card may hold them. Its id is still a wish, and its children are the caller's. */
export function repairNode({ source, id: _id, children: _children, type, ...keys }: LooseNode): CardNode {
  const node = {
    type,
    ...(written(keys, [], source) as object),
    ...(isContainer({ type }) && { children: [] }),
  };
  return withoutFaults(node, (candidate) => checkNode(candidate).faults, source) as CardNode;
}

/** The same for the card's own keys. */
export function repairEnvelope({ state, watch, timers }: LooseCard, source: Source): Omit<Card, "root"> {
  const envelope = { schemaVersion: 1, ...(written({ state, watch, timers }, [], source) as object) };
  const faultsOf = (candidate: object): Fault[] => checkEnvelope({ ...candidate, root: {} }).faults;
  return withoutFaults(envelope, faultsOf, source) as Card;
}

function written(value: unknown, path: Path, source: Source): unknown {
  if (value instanceof Formula) return storable(printTemplate(value.template));
  if (typeof value === "string") return writtenText(value, path, source);
  if (typeof value === "number") return isDataAt(path) ? value : writtenNumber(value, path, source);
  if (typeof value !== "object" || value === null) return value;
  const isData = isDataAt([...path, ""]) && path.join() !== "state";
  if (Array.isArray(value)) {
    const most = isData
      ? undefined
      : ACTION_LISTS.has(path.at(-1))
        ? 50
        : own(LONGEST_LIST, `${path.at(-1)}`);
    if (most && value.length > most)
      source.leftOut(`Only the first ${most} of ${quote(`${path.at(-1)}`)} fit.`);
    const items = value.slice(0, most).map((item, index) => written(item, [...path, index], source));
    const kept = items.filter((item) => item !== undefined);
    return kept.length > 0 || isData ? kept : undefined;
  }
  const entries = Object.entries(value)
    .map(([key, item]) => [key, written(item, [...path, key], source)])
    .filter(([, item]) => item !== undefined);
  return entries.length > 0 || isData ? Object.fromEntries(entries) : undefined;
}

export function storable(text: string): string {
  return text.replaceAll("\0", "").replace(/\p{Surrogate}/gu, "\ufffd");
}

function writtenText(text: string, path: Path, source: Source): string | undefined {
  const longest = path.length === 1 ? own(LONGEST, String(path[0])) : undefined;
  if (longest && text.length > longest && path[0] !== "name")
    source.approximated(`The ${path[0]} is cut to ${longest} characters.`);
  const clean = storable(text.slice(0, longest));
  if (!hasTemplate(clean) || !takesExpression(path)) return clean;
  // Validation lets braces pass as an expression, though escaped ones make no colour or size.
  if (path.includes("style") && !isDataAt(path))
    return source.leftOut(`${quote(text)} is no ${path.at(-1)}.`);
  return escapeText(clean);
}

function writtenNumber(value: number, path: Path, source: Source): number | undefined {
  if (Number.isNaN(value)) return undefined;
  const [above, key] = [String(path.at(-2)), String(path.at(-1))];
  const name = [`${above}.${key}`, key, above].find((candidate) => own(RANGES, candidate));
  const bounds = name && RANGES[name];
  if (!bounds) return value;
  const fitted = clamp(value, bounds);
  if (Math.abs(fitted - value) > 0.001)
    source.approximated(
      `${quote(name)} is ${fitted}, the nearest to ${+value.toFixed(3)} that a card takes.`,
    );
  return fitted;
}

function withoutFaults(subject: object, faultsOf: (subject: object) => Fault[], source: Source): object {
  let current = subject;
  for (let round = 0, faults = faultsOf(current); faults.length > 0; faults = faultsOf(current), round++) {
    const doomed = new Map<string, Path>();
    for (const { path, message } of faults) {
      const place = round < CAREFUL_ROUNDS ? placeToDrop(current, path) : path.slice(0, 1);
      if (place.length === 0 || place[0] === "type") source.fail(message);
      source.leftOut(message);
      doomed.set(JSON.stringify(place), place);
    }
    // From the back, so that dropping an item does not move those that are still to go.
    for (const place of [...doomed.values()].reverse())
      current = setValue(current, place, undefined) as object;
  }
  return current;
}

/** Half an action would do something else, so all of it goes. So does whatever lacks a key that it needs. */
function placeToDrop(subject: object, path: Path): Path {
  const list = path.findLastIndex((step, at) => ACTION_LISTS.has(step) && !isDataAt(path.slice(0, at + 1)));
  if (list >= 0) return path.slice(0, list + 2);
  const missing = valueAt(subject, path) === undefined && isRecord(valueAt(subject, path.slice(0, -1)));
  return missing ? path.slice(0, -1) : path;
}
