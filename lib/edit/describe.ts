// Puts differences between values into words. A key that is not named here is described by its own
// name and its value's shape, so a new node type or style needs no entry.
import { brandLabel } from "../card/brand";
import { plainText, type RichText } from "../card/spans";
import { isEqual, isRecord, own } from "../card/values";

const MAX_QUOTED = 80;
/** How much of what stayed is quoted ahead of the first difference in a long text. */
const LEAD_IN = 20;

const KEY_WORDS: Record<string, string> = {
  style: "",
  color: "colour",
  background: "fill",
  radius: "corner radius",
  align: "alignment",
  justify: "distribution",
  textAlign: "text alignment",
  fontFamily: "font",
  strike: "strikethrough",
  anchor: "position",
  weight: "share of the space",
  src: "picture",
  image: "picture",
  label: "screen-reader text",
  onTap: "tap action",
  onLongPress: "long-press action",
  onVisible: "action on being seen",
  onEnd: "action at the end",
  onChange: "action on a change",
  onCancel: "action on cancelling",
  field: "field name",
  sources: "source",
  pick: "part of the reply",
  visible: "condition for showing",
  each: "list",
  as: "item name",
  tab: "tab title",
  watch: "watchers",
  do: "then",
  locale: "language",
  params: "",
  url: "link",
  light: "in light mode",
  dark: "in dark mode",
};

const ACTION_WORDS: Record<string, string> = {
  emit: "tell the app",
  dismiss: "close the card",
};

/** Keys whose strings are a choice or a colour, and not something that a person wrote. */
const UNQUOTED = new Set(["style", "fit", "type", "light", "dark", "textStyle"]);

type Keys = readonly string[];

function labelOf(path: Keys): string {
  const words = path.map((key) => own(KEY_WORDS, key) ?? brandLabel(key).toLowerCase());
  return words.filter(Boolean).join(" ") || (path.at(-1) ?? "value");
}

/** Quotes a text, or the part of a long one that starts just ahead of `from`. */
function quoteFrom(text: string, from = 0): string {
  const letters = Array.from(text);
  const start = letters.length > MAX_QUOTED ? Math.max(0, from - LEAD_IN) : 0;
  const end = start + MAX_QUOTED;
  return `“${start > 0 ? "…" : ""}${letters.slice(start, end).join("")}${end < letters.length ? "…" : ""}”`;
}

function firstDifference(a: string, b: string): number {
  const [first, second] = [Array.from(a), Array.from(b)];
  const index = first.findIndex((letter, at) => letter !== second[at]);
  return index < 0 ? first.length : index;
}

function isText(value: unknown): value is RichText {
  const isSpan = (item: unknown): boolean =>
    isRecord(item) && typeof item["text"] === "string" && !item["type"];
  return typeof value === "string" || (Array.isArray(value) && value.length > 0 && value.every(isSpan));
}

function describeAction({ type, sample: _sample, ...details }: Record<string, unknown>): string {
  const verb = own(ACTION_WORDS, String(type)) ?? labelOf([String(type)]);
  return [verb, ...Object.values(details).map((detail) => describeValue(detail, []))].join(" ");
}

function describeValue(value: unknown, path: Keys): string {
  if (typeof value === "string" && path.some((key) => UNQUOTED.has(key)))
    return /^\$[A-Za-z]/.test(value) ? `the brand’s ${brandLabel(value)}` : value;
  if (isText(value)) return quoteFrom(plainText(value));
  if (typeof value === "boolean") return value ? "on" : "off";
  if (typeof value === "number") return String(value);
  if (Array.isArray(value)) {
    const areActions = value.every((item) => isRecord(item) && typeof item["type"] === "string");
    const items = value.map((item) => (areActions ? describeAction(item) : describeValue(item, path)));
    return items.join(areActions ? ", then " : " and ") || "nothing";
  }
  if (!isRecord(value)) return "nothing";
  const parts = Object.entries(value).map(([key, item]) => {
    const [label, words] = [labelOf([key]), describeValue(item, [...path, key])];
    return key === "light" || key === "dark" ? `${words} ${label}` : `${label} ${words}`;
  });
  return parts.join(", ") || "nothing";
}

function describeTexts(label: string, before: RichText, after: RichText): string {
  const [was, now] = [plainText(before), plainText(after)];
  if (was === now) return `formatting or links in the ${label} changed`;
  const from = firstDifference(was, now);
  return `${label} changed from ${quoteFrom(was, from)} to ${quoteFrom(now, from)}`;
}

function describeDifference(before: unknown, after: unknown, path: Keys): string {
  const label = labelOf(path);
  // A picture's address or a block's id says nothing to a reader, who sees both side by side.
  if (label.endsWith("picture") || label === "block")
    return `${label} ${!before ? "added" : !after ? "removed" : "replaced"}`;
  if (typeof after === "boolean" && before !== after) return `${label} turned ${after ? "on" : "off"}`;
  if (isText(before) && isText(after) && !path.some((key) => UNQUOTED.has(key)))
    return describeTexts(label, before, after);
  const [was, now] = [describeValue(before, path), describeValue(after, path)];
  if (was === now) return `${label} changed`;
  if (before === undefined) return `${label} set to ${now}`;
  if (after === undefined) return `${label} removed (was ${was})`;
  return `${label} changed from ${was} to ${now}`;
}

/** A phrase for each difference between two JSON values, such as "font size changed from 15 to 18". */
export function describeDifferences(before: unknown, after: unknown, path: Keys = []): string[] {
  if (isEqual(before, after)) return [];
  if (path.at(-1) === "sample") return [`${labelOf(path)} reply changed`];
  // A node's first style is told key by key too, while a first shadow is one thing.
  const absent = path.length <= 1 ? {} : undefined;
  const [was, now] = [before ?? absent, after ?? absent];
  if (!isRecord(was) || !isRecord(now) || (path.length > 1 && !Object.keys(was).some((key) => key in now)))
    return [describeDifference(before, after, path)];
  const keys = new Set([...Object.keys(now), ...Object.keys(was)]);
  return [...keys].flatMap((key) => describeDifferences(own(was, key), own(now, key), [...path, key]));
}
