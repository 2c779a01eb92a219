import type { LooseNode, LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { colorOf } from "./colors";
import { iconNode } from "./pictures";
import {
  alike,
  childOf,
  expanding,
  loosened,
  restyled,
  type Place,
  type Reader,
  type Readers,
  type Widget,
} from "./reader";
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

/** A card takes no input, so a control is drawn as it stands. Its settings are covered by this one note. */
const pictured =
  (reader: Reader): Reader =>
  (widget, place) => {
    widget.source.approximated("A card has no such control, so it is drawn as it stands, and does nothing.");
    widget.keys.entries();
    return reader(widget, place);
  };

function field(widget: Widget, place: Place): LooseNode {
  const { source, keys, dialect } = widget;
  const given = keys.at("decoration", "inputDecoration");
  const decoration = given.exists ? given : keys;
  const says = (key: string, style: LooseStyle): LooseNode[] =>
    plain(source, dialect.words(decoration.at(key)), style);
  const entries = keys.at("dropdownMenuEntries").items();
  const entry = entries.find((each) => each.at("value").value === keys.at("initialSelection").value);
  const typed = dialect.words(entry?.at("label") ?? keys.at("initialValue", "value"));
  const value = plain(source, keys.at("obscureText").flag() ? typed?.replace(/./gu, "•") : typed, {
    fontSize: 16,
  });
  const [small, muted] = [
    { fontSize: 12, color: "$muted" },
    { fontSize: 16, color: "$muted" },
  ];
  const words = [
    ...says("labelText", small),
    ...present(childOf(widget, part(place, small), "label")),
    ...(value.length > 0 ? value : says("hintText", muted)),
  ];
  const icon = (...names: [string, ...string[]]): LooseNode | undefined =>
    widget.read(decoration.at(...names), part(place));
  const arrow = entries.length > 0 ? iconNode(source, "chevron-down", place.icon) : undefined;
  const box = line(
    source,
    "row",
    {
      minHeight: 48,
      gap: 12,
      padding: { start: 12, end: 12, top: 6, bottom: 6 },
      radius: 6,
      border: { width: 1, color: "$border" },
    },
    [
      ...present(icon("prefixIcon", "leadingIcon", "icon")),
      ...says("prefixText", muted),
      line(source, "column", {}, words),
      ...says("suffixText", muted),
      ...present(icon("suffixIcon", "trailingIcon") ?? arrow),
    ],
  );
  const below = [...says("helperText", small), ...says("errorText", { ...small, color: "#B3261E" })];
  return line(source, "column", { gap: 4 }, [
    restyled(box, { background: colorOf(decoration.at("fillColor")) }),
    ...below,
  ]);
}

const toggle =
  (on: string, off: string, size = 24): Reader =>
  ({ source, keys, name }) => {
    const value = keys.at("value").value;
    const chosen = name === "radio" ? value === keys.at("groupValue").value : value === true;
    return iconNode(source, chosen ? on : off, { color: chosen ? "$primary" : "$muted", size });
  };

function progress({ source, keys, name }: Widget, place: Place): LooseNode {
  const [least = 0, most = 1] = ["min", "max"].map((key) => keys.at(key).number());
  const value = keys.at("value").number();
  if (value === undefined) source.approximated("A card's bar stands still, so it is drawn half full.");
  const style = {
    ...{ width: place.width === "unbounded" ? 160 : "fill", height: keys.at("minHeight").number() ?? 4 },
    color: colorOf(keys.at("color", "activeColor")),
    background: colorOf(keys.at("backgroundColor", "inactiveColor")),
    radius: radiusOf(keys.at("borderRadius")) ?? (name === "slider" ? 2 : 0),
  };
  const share = value === undefined ? 0.5 : (value - least) / (most - least || 1);
  return source.node("progress", {
    value: Math.round(share * 1000) / 10,
    label: keys.at("semanticsLabel").text(),
    style,
  });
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
  ...alike("textField textFormField dropdownMenu autocomplete", pictured(field)),
  ...alike("checkBox checkbox", pictured(toggle("square-check", "square"))),
  radio: pictured(toggle("circle-dot", "circle")),
  switch: pictured(toggle("toggle-right", "toggle-left", 40)),
  slider: pictured(progress),
  linearProgressIndicator: progress,
  circularProgressIndicator: pictured(({ source, keys }) =>
    iconNode(source, "loader-circle", { color: colorOf(keys.at("color")) ?? "$primary", size: 36 }),
  ),
  ...{ listTile, chip, badge, alertDialog },
};
