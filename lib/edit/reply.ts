// Turns clicks in a sample reply into edits.
import type { Card, CardNode } from "../card/card";
import { isContainer } from "../card/nodes";
import type { Path } from "../card/problem";
import { isRecord, valueAt, type Json } from "../card/values";
import { inBraces, soleExpression } from "../expression/pieces";
import { pathOf, type Expression } from "../expression/tree";
import { repeatsAround, sourceOf } from "../personalise/reads";
import { childOfRemote } from "../personalise/reply";
import {
  insertionPoint,
  lineage,
  placeOf,
  placesIn,
  positionAtEnd,
  type Place,
  type Position,
} from "./locate";
import type { Operation } from "./operation";
import { followName, withKey } from "./rename";
import { Refusal } from "./rewrite";
import { repeatedRow, textNode } from "./starter";

const KEPT = { items: 3, keys: 100, characters: 1000, depth: 8 };

/** As much of a reply as is needed to design with. */
export function trimSample(value: Json, depth = KEPT.depth): Json {
  // A card can hold neither a NUL nor half of an emoji.
  if (typeof value === "string") return value.slice(0, KEPT.characters).replace(/[\0\p{Surrogate}]/gu, "");
  if (typeof value !== "object" || value === null) return value;
  if (depth === 0) return null;
  if (Array.isArray(value)) return value.slice(0, KEPT.items).map((item) => trimSample(item, depth - 1));
  const entries = Object.entries(value).filter(([key]) => key !== "__proto__");
  return Object.fromEntries(
    entries.slice(0, KEPT.keys).map(([key, item]) => [key, trimSample(item, depth - 1)]),
  );
}

/** Whose reply it is: a remote node's, or one of the card's sources. */
export type Origin = { remote: string } | { source: string };

/** Where the marketer is working. */
export interface Focus {
  /** The root of the screen that is shown. */
  root: CardNode;
  selected?: string;
}

function reading(name: string, path: Path): string {
  const start: Expression = { op: "name", name };
  return inBraces(
    path.reduce<Expression>(
      (target, value) => ({ op: "get", args: [target, { op: "value", value }] }),
      start,
    ),
  );
}

/** A reply, and the nodes that can read it. */
class Reader {
  private readonly start: [string, ...string[]];
  private readonly sample: unknown;
  readonly places: Place[];
  readonly selected?: Place;

  constructor(
    private readonly card: Card,
    private readonly origin: Origin,
    private readonly focus: Focus,
  ) {
    const remote = "remote" in origin ? placeOf(card, origin.remote) : undefined;
    this.start = "remote" in origin ? ["result"] : ["sources", origin.source];
    this.sample = valueAt(remote ? remote.node : card, remote ? ["sample"] : [...this.start, "sample"]);
    const screen = placeOf(card, focus.root.id)?.screen;
    this.places = [...placesIn(card).values()].filter((place) => {
      if (lineage(place).some(({ slot }) => slot)) return false;
      const child = childOfRemote(place);
      return remote ? child?.parent?.node === remote.node && !child.node.during : place.screen === screen;
    });
    this.selected = this.places.find(({ node }) => node.id === focus.selected);
  }

  /** The path in the reply that an expression reads at a place, with 0 for a list's item. */
  private pathRead(value: unknown, repeats: Place[]): string[] | undefined {
    const expression = soleExpression(value);
    const written = expression && pathOf(expression);
    const steps = written ? sourceOf(written.join("."), repeats).split(".") : [];
    return this.start.every((step, index) => steps[index] === step)
      ? steps.slice(this.start.length)
      : undefined;
  }

  private listOf(place: Place): string[] | undefined {
    return this.pathRead(place.node.repeat?.each, repeatsAround(place).slice(1));
  }

  repeatsOver(place: Place, list: Path): boolean {
    return this.listOf(place)?.join(".") === list.join(".");
  }

  /** It repeats over something that this reply does not have as a list, as a new remote's row may. */
  repeatsNothing(place: Place): boolean {
    const list = this.listOf(place);
    return list !== undefined && !Array.isArray(valueAt(this.sample, list));
  }

  /** A text that shows nothing but a field that this reply does not have. `lost` is a repeat whose items are gone. */
  showsNothing(place: Place, lost?: { repeat: Place; list: Path }): boolean {
    const read =
      place.node.type === "text" ? this.pathRead(place.node.text, repeatsAround(place)) : undefined;
    const old = lost && this.listOf(lost.repeat);
    const path = read && lost && old ? [...lost.list, ...read.slice(old.length)] : read;
    return path !== undefined && valueAt(this.sample, path) === undefined;
  }

  /** The expression for a path of the reply, through the item of the innermost repeat that leads to it. */
  expressionAt(place: Place | undefined, path: Path): string {
    for (const repeat of repeatsAround(place)) {
      const list = this.listOf(repeat);
      if (list && path[list.length] === 0 && this.repeatsOver(repeat, path.slice(0, list.length)))
        return reading(repeat.node.repeat?.as ?? "item", path.slice(list.length + 1));
    }
    const [name, ...steps] = this.start;
    return reading(name, [...steps, ...path]);
  }

  /** Where a new node goes: at the selection, or else after a remote's data and ahead of its states. */
  get position(): Position {
    const remote =
      "remote" in this.origin && !this.selected ? placeOf(this.card, this.origin.remote)?.node : undefined;
    const position = remote
      ? { parent: remote.id, index: (remote.children ?? []).findLastIndex(({ during }) => !during) + 1 }
      : insertionPoint(this.focus.root, this.selected?.node.id);
    if (!position) throw new Refusal("Add a column to the card first.");
    return position;
  }

  expressionIn({ parent }: Position, path: Path): string {
    return this.expressionAt(placeOf(this.card, parent), path);
  }
}

const set = ({ node }: Place, path: Path, value: unknown): Operation => ({
  type: "set",
  id: node.id,
  path,
  value,
});

const isInside = (place: Place, outer: Place): boolean => lineage(place).includes(outer);

const PICTURE = /^https?:\/\/.+\.(?:png|jpe?g|gif|webp|avif|svg)(?:\?|$)/i;

function nodeShowing(expression: string, example: unknown): CardNode {
  return typeof example === "string" && PICTURE.test(example)
    ? { id: "image", type: "image", src: expression, label: "", style: { width: 56, height: 56, radius: 8 } }
    : textNode(expression);
}

/** Shows a field of a reply: in the selected text or image, or else in a new one. A field of a list's items goes into its row. */
export function showingField(
  card: Card,
  origin: Origin,
  focus: Focus,
  path: Path,
  example: unknown,
): Operation[] {
  const reader = new Reader(card, origin, focus);
  const { selected, places } = reader;
  const bound = selected && ["text", "button", "image"].includes(selected.node.type) ? selected : undefined;
  const bind = (place: Place, value: string): Operation =>
    set(place, [place.node.type === "image" ? "src" : "text"], value);
  const cut = path.lastIndexOf(0);
  const list = path.slice(0, Math.max(cut, 0));
  const near = cut < 0 ? [] : bound ? repeatsAround(bound) : [...repeatsAround(selected), ...places];
  const fitting = near.find((place) => reader.repeatsOver(place, list));
  const row = fitting ?? near.find((place) => reader.repeatsNothing(place));
  if (!row) {
    if (bound) return [bind(bound, reader.expressionAt(bound, path))];
    const at = reader.position;
    const node =
      cut < 0
        ? nodeShowing(reader.expressionIn(at, path), example)
        : repeatedRow(reader.expressionIn(at, list), [
            nodeShowing(reading("item", path.slice(cut + 1)), example),
          ]);
    return [{ type: "insert", nodes: [node], at }];
  }

  const mended = fitting ? [] : [set(row, ["repeat", "each"], reader.expressionAt(row.parent, list))];
  const value = reading(row.node.repeat?.as ?? "item", path.slice(cut + 1));
  const node = nodeShowing(value, example);
  const isSpare = (place: Place): boolean =>
    isInside(place, row) && reader.showsNothing(place, { repeat: row, list });
  const target =
    bound ??
    (node.type === "text" ? places.find(isSpare) : undefined) ??
    (isContainer(row.node) ? undefined : row);
  if (target) return [...mended, bind(target, value)];
  const holder = selected && isInside(selected, row) && isContainer(selected.node) ? selected : row;
  const at = node.type === "image" ? { parent: holder.node.id, index: 0 } : positionAtEnd(holder.node);
  return [...mended, { type: "insert", nodes: [node], at }];
}

/** Repeats the selected node over a list of a reply, or else a row that has lost its list, or else a new one. */
export function repeatingOver(
  card: Card,
  origin: Origin,
  focus: Focus,
  list: Path,
  items: unknown[],
): Operation[] {
  const reader = new Reader(card, origin, focus);
  const { selected, places } = reader;
  const others = selected?.parent ? repeatsAround(selected) : places;
  if (others.some((place) => reader.repeatsOver(place, list))) return [];
  const row = others.find((place) => reader.repeatsNothing(place)) ?? (selected?.parent && selected);
  if (row) return [set(row, ["repeat", "each"], reader.expressionAt(row.parent, list))];
  const [first] = items;
  const keys = isRecord(first) ? Object.keys(first) : [];
  const key =
    ["name", "title", "text", ...keys].find((name) => typeof valueAt(first, [name]) === "string") ?? keys[0];
  const at = reader.position;
  const text = textNode(reading("item", key === undefined ? [] : [key]));
  return [{ type: "insert", nodes: [repeatedRow(reader.expressionIn(at, list), [text])], at }];
}

/** Keeps expressions right once a part of a reply, at `path`, has become the whole of it. */
export function followingPick(card: Card, origin: Origin, path: Path): Operation[] {
  const name = "remote" in origin ? "result" : `sources.${origin.source}`;
  const reaches = (place?: Place): boolean => {
    const child = childOfRemote(place);
    return "source" in origin || (child?.parent?.node.id === origin.remote && child.node.during !== "error");
  };
  return [{ type: "replace", card: followName(card, [name, ...path].join("."), name, reaches) }];
}

export function renameSource(card: Card, from: string, to: string): Card {
  const followed = followName(card, `sources.${from}`, `sources.${to}`, () => true);
  return { ...followed, sources: withKey(card.sources ?? {}, from, to) };
}
