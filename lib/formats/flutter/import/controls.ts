import type { LooseNode, LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { colorOf } from "./colors";
import { iconNode } from "./pictures";
import { childOf, expanding, loosened, type Place, type Readers, type Widget } from "./reader";
import { plain, textStyleOf } from "./text";
import { insetsOf, radiusOf, shapeOf } from "./values";

const present = (...nodes: (LooseNode | undefined)[]): LooseNode[] =>
  nodes.filter((node) => node !== undefined);

export function line(
  source: Source,
  type: "row" | "column",
  style: LooseStyle,
  children: LooseNode[],
): LooseNode {
  return source.node(type, {
    style: { width: "fill", height: "hug", ...(type === "row" && { align: "center" }), ...style },
    children,
  });
}

/** The place of a part of a ready-made widget. */
export function part(place: Place, text: LooseStyle = {}, width: Place["width"] = "unbounded"): Place {
  return { ...loosened(place), width, height: "unbounded", text: { ...place.text, ...text } };
}

function progress({ source, keys }: Widget, place: Place): LooseNode {
  const value = keys.at("value").number();
  if (value === undefined) source.approximated("A card's bar stands still, so it is drawn half full.");
  const style = {
    ...{ width: place.width === "unbounded" ? 160 : "fill", height: keys.at("minHeight").number() ?? 4 },
    color: colorOf(keys.at("color")),
    background: colorOf(keys.at("backgroundColor")),
    radius: radiusOf(keys.at("borderRadius")) ?? 0,
  };
  return source.node("progress", {
    value: Math.round((value ?? 0.5) * 1000) / 10,
    label: keys.at("semanticsLabel").text(),
    style,
  });
}

function spinner({ source, keys }: Widget): LooseNode {
  source.approximated("A card has no such control, so it is drawn as it stands, and does nothing.");
  keys.entries();
  return iconNode(source, "loader-circle", { color: colorOf(keys.at("color")) ?? "$primary", size: 36 });
}

function listTile(widget: Widget, place: Place): LooseNode {
  const { source, keys, dialect } = widget;
  const color = colorOf(keys.at("textColor"));
  const edge = { ...part(place), icon: { ...place.icon, color: colorOf(keys.at("iconColor")) ?? "$muted" } };
  const title = childOf(widget, part(place, { fontSize: 16, color }, "tight"), "title");
  const subtitle = childOf(
    widget,
    part(place, { fontSize: 14, color: color ?? "$muted" }, "tight"),
    "subtitle",
  );
  const children = present(
    childOf(widget, edge, "leading"),
    line(source, "column", {}, present(title, subtitle)),
    childOf(widget, edge, "trailing"),
  );
  const style = {
    ...{ gap: keys.at("horizontalTitleGap").number() ?? 16, minHeight: subtitle ? 72 : 56 },
    padding: insetsOf(keys.at("contentPadding")) ?? { start: 16, end: 24, top: 8, bottom: 8 },
    ...{ background: colorOf(keys.at("tileColor")), ...shapeOf(keys.at("shape")) },
  };
  keys.ignore("isThreeLine", "dense");
  const [onTap, onLongPress] = ["onTap", "onLongPress"].map((key) => dialect.actions(keys.at(key)));
  return { ...line(source, "row", style, children), onTap, onLongPress };
}

function chip(widget: Widget, place: Place): LooseNode {
  const { source, keys } = widget;
  const inner = {
    ...part(place, { fontWeight: 500, ...textStyleOf(keys.at("labelStyle")) }),
    icon: { ...place.icon, size: 18 },
  };
  const style = {
    ...{
      width: "hug",
      minHeight: 32,
      gap: 8,
      radius: 8,
      border: { width: 1, color: "$border" },
      ...shapeOf(keys.at("shape")),
    },
    padding: insetsOf(keys.at("padding")) ?? { start: 12, end: 12 },
    background: colorOf(keys.at("color", "backgroundColor")),
  };
  return line(
    source,
    "row",
    style,
    ["avatar", "label", "deleteIcon"].flatMap((key) => childOf(widget, inner, key) ?? []),
  );
}

function badge(widget: Widget, place: Place): LooseNode | undefined {
  const { source, keys } = widget;
  const child = childOf(widget, part(place));
  const text = {
    fontSize: 11,
    fontWeight: 500,
    color: colorOf(keys.at("textColor")) ?? "#FFFFFF",
    ...textStyleOf(keys.at("textStyle")),
  };
  const [count, most = 999] = ["count", "maxCount"].map((key) => keys.at(key).number());
  const counted = plain(
    source,
    count === undefined ? undefined : count > most ? `${most}+` : String(count),
    text,
  );
  const words = counted.length > 0 ? counted : present(childOf(widget, part(place, text), "label"));
  const side =
    words.length > 0 ? (keys.at("largeSize").number() ?? 16) : (keys.at("smallSize").number() ?? 6);
  const style = {
    ...{ width: "hug", minWidth: side, minHeight: side, radius: side, justify: "center" },
    ...{ background: colorOf(keys.at("backgroundColor")) ?? "#B3261E", anchor: "top-end" },
    ...(words.length > 0 && { padding: { start: 4, end: 4 }, offset: { x: side / 2, y: -4 } }),
  };
  const mark = {
    ...line(source, "row", style, words),
    ...(keys.at("isLabelVisible").flag() === false && { visible: false }),
  };
  return child
    ? source.node("stack", { style: { width: "hug", height: "hug" }, children: [child, mark] })
    : mark;
}

function alertDialog(widget: Widget, place: Place): LooseNode {
  const { source, keys } = widget;
  const actions = widget.slot("actions").flatMap((action) => widget.read(action, part(place)) ?? []);
  const children = present(
    childOf(widget, part(place, {}, "tight"), "icon"),
    childOf(widget, part(place, { fontSize: 24 }, "tight"), "title"),
    childOf(widget, part(place, {}, "tight"), "content"),
    line(source, "row", { justify: "end", gap: 8, wrap: true }, actions),
  );
  const background = colorOf(keys.at("backgroundColor")) ?? "$surface";
  return line(
    source,
    "column",
    { width: expanding(place.width), padding: 24, gap: 16, radius: 28, background },
    children,
  );
}

export const CONTROLS: Readers = {
  linearProgressIndicator: progress,
  circularProgressIndicator: spinner,
  ...{ listTile, chip, badge, alertDialog },
};
