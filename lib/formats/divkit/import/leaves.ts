import { Formula, type LooseNode, type LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { FITS, isClear } from "./box";
import type { Context } from "./context";
import { apply, value } from "./functions";
import { inState } from "./scope";
import { alignedText, fontOf } from "./text";

/** Makes the node for one type of div. `size` holds its sizes and padding, and the rest of its box is added later. */
export type Reader = (div: Source, size: LooseStyle, context: Context) => LooseNode | undefined;

export function ratioOf(div: Source, { scope }: Context): LooseStyle {
  const aspectRatio = scope.fixed(div.at("aspect").at("ratio")).number();
  return aspectRatio ? { aspectRatio, height: "hug" } : {};
}

export const image: Reader = (div, size, context) => {
  const scale = context.scope.fixed(div.at("scale"));
  if (scale.value === "no_scale") scale.approximated("The picture is scaled to fit.");
  div.ignore("placeholder_color", "preview", "preview_url", "preload_required", "high_priority_preview_show");
  const src = context.scope.text(div.at("image_url", "gif_url"));
  const fit = scale.pick(FITS);
  return div.node("image", {
    src,
    fit: fit === "cover" ? undefined : fit,
    style: { ...size, ...ratioOf(div, context) },
  });
};

export const video: Reader = (div, size, context) => {
  const { scope } = context;
  const [first] = div.at("video_sources").items();
  div.ignore("preview", "preload_required");
  return div.node("video", {
    src: first && scope.text(first.at("url")),
    fit: scope.fixed(div.at("scale")).pick(FITS) ?? "contain",
    autoplay: scope.flag(div.at("autostart")),
    loop: scope.flag(div.at("repeatable")),
    muted: scope.flag(div.at("muted")),
    hideControls: true,
    style: { ...size, ...ratioOf(div, context) },
  });
};

/** DivKit draws a line 1 thick through the middle of the box. A clear one is how it writes a spacer. */
export const separator: Reader = (div, size, { scope }) => {
  const look = div.at("delimiter_style");
  const color = scope.color(look.at("color")) ?? "#00000014";
  const upright = scope.fixed(look.at("orientation")).value === "vertical";
  const [thickness, length] = upright ? (["width", "height"] as const) : (["height", "width"] as const);
  const padded = Object.values(size.padding ?? {}).some(Boolean);
  const style = { ...size, [thickness]: size[thickness] === "hug" && !padded ? 1 : size[thickness] };
  if (isClear(color)) return div.node("spacer", { style });
  if (style[thickness] === 1 && !padded && !div.at("background").exists)
    return div.node("divider", { style: { ...style, color } });
  const line = div.node("divider", { style: { color, [thickness]: 1, [length]: "fill" } });
  return div.node(upright ? "row" : "column", { style: { ...style, justify: "center" }, children: [line] });
};

export const custom: Reader = (div, style) => {
  div.approximated("The app has to register this component. Apps without it show nothing here.");
  const [component, props] = [div.at("custom_type").text() ?? "Custom", div.at("custom_props").data()];
  return div.node("custom", { component, props, fallback: "hide", style });
};

const keyOf = (name: Source, { scope }: Context): string | undefined => scope.find(name.text() ?? "")?.key;

export const input: Reader = (div, size, context) => {
  const { scope } = context;
  div.approximated("A card has no text field, so this shows its text or hint and cannot be typed in.");
  const [key, hint] = [keyOf(div.at("text_variable"), context), scope.text(div.at("hint_text"))];
  const filled = key && scope.initial(inState(key));
  const hintColor = scope.color(div.at("hint_color")) ?? "#00000073";
  const style = { ...size, ...fontOf(div, scope), ...(!filled && { color: hintColor }) };
  div.ignore(
    "keyboard_type",
    "highlight_color",
    "select_all_on_focus",
    "native_interface",
    "max_visible_lines",
  );
  return alignedText(
    div,
    div.node("text", { text: filled ? new Formula([inState(key)]) : (hint ?? ""), style }),
    scope,
  );
};

export const select: Reader = (div, size, context) => {
  const { scope } = context;
  div.approximated("This is a text that opens a menu.");
  const path = keyOf(div.at("value_variable"), context);
  const word = (source: Source): string => scope.fixed(source).text() ?? "";
  const options = div
    .at("options")
    .items()
    .map((option) => ({ text: word(option.at("text", "value")), chosen: word(option.at("value")) }));
  const hint = word(div.at("hint_text"));
  const shown =
    path &&
    options
      .slice(0, 20)
      .reduceRight(
        (otherwise, { text, chosen }) =>
          apply("?:", apply("==", inState(path), value(chosen)), value(text), otherwise),
        value(hint),
      );
  const items = options.map(({ text, chosen }) => ({
    text,
    do: path ? [{ type: "set", path, value: chosen }] : [],
  }));
  div.ignore("hint_color");
  return div.node("text", {
    text: shown ? new Formula([shown]) : hint,
    onTap: [{ type: "menu", items }],
    style: { ...size, ...fontOf(div, scope) },
  });
};

export const slider: Reader = (div, size, context) => {
  const { scope } = context;
  div.approximated("A card has no slider, so this is a bar that cannot be dragged.");
  const [least = 0, most = 100] = ["min_value", "max_value"].map((key) => scope.fixed(div.at(key)).number());
  const key = keyOf(div.at("thumb_value_variable"), context);
  const [active, inactive, thumb] = [
    div.at("track_active_style"),
    div.at("track_inactive_style"),
    div.at("thumb_style"),
  ];
  const colorOf = (part: Source): unknown =>
    scope.color(part.at("shape").at("background_color")) ?? scope.color(part.at("color"));
  const heightOf = (part: Source): number | undefined =>
    scope.fixed(part.at("shape").at("item_height").at("value")).number();
  const bar = div.node("progress", {
    value: key ? new Formula([least ? apply("-", inState(key), value(least)) : inState(key)]) : 0,
    max: most - least,
    style: { height: heightOf(active), color: colorOf(active), background: colorOf(inactive) },
  });
  const track = div.node("column", {
    style: { height: heightOf(thumb), justify: "center" },
    children: [bar],
  });
  return div.node("column", { style: { ...size, justify: "center" }, children: [track] });
};

export const toggle: Reader = (div, size, context) => {
  div.approximated("The switch is built from a row that turns its variable on and off.");
  const path = keyOf(div.at("is_on_variable"), context);
  const isOn = path ? inState(path) : value(false);
  const either = (on: string, off: string): Formula =>
    new Formula([apply("?:", isOn, value(on), value(off))]);
  const onColor = context.scope.fixedColor(div.at("on_color"));
  const knob = div.node("spacer", { style: { width: 16, height: 16, radius: 8, background: "#FFFFFF" } });
  const track = div.node("row", {
    onTap: path && [{ type: "set", path, value: new Formula([apply("!", isOn)]) }],
    style: {
      width: 36,
      padding: 2,
      radius: 10,
      justify: either("end", "start"),
      background: either(onColor ?? "#129386", "#AAAAAA"),
    },
    children: [knob],
  });
  return div.node("column", { style: size, children: [track] });
};
