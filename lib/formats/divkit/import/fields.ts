import { Formula, type LooseKeys, type LooseNode } from "../../import/importer";
import { claimName } from "../../import/request";
import type { Source } from "../../import/source";
import type { Context } from "./context";
import { apply, value } from "./functions";
import type { Reader } from "./leaves";
import { inState } from "./scope";
import { fontOf } from "./text";

const KINDS = {
  ...{ single_line_text: undefined, phone: undefined, uri: undefined },
  ...{ multi_line_text: "multiline", number: "number", email: "email", password: "password" },
};

/** The rest of the file reads the control's variable, so the field keeps that up to date. */
function field(
  div: Source,
  type: LooseNode["type"],
  variable: Source,
  keys: LooseKeys,
  context: Context,
): LooseNode {
  const { scope, links } = context;
  div.approximated("This is drawn as a card's own field.");
  const path = scope.find(variable.text() ?? "")?.key;
  const name = claimName(path ?? type, links.fieldNames);
  if (path && !links.fields.has(path)) links.fields.set(path, name);
  const initial = path && scope.initial(inState(path));
  const entered = apply("get", { op: "name", name: "form" }, value(name));
  // DivKit's variable is a text even where the field is a number, and is never missing.
  const held = typeof initial === "string" ? apply("+", value(""), apply("??", entered, value(""))) : entered;
  const enabled = scope.flag(div.at("is_enabled"));
  const node = div.node(type, {
    field: name,
    value: initial === "" ? undefined : initial,
    disabled:
      enabled instanceof Formula ? negated(div.at("is_enabled"), context) : enabled === false || undefined,
    onChange: path && [{ type: "set", path, value: new Formula([held]) }],
    ...keys,
    style: { ...keys.style, height: "hug" },
  });
  // Each row of a list has fields of its own.
  return scope.inRepeat ? div.node("form", { style: { width: keys.style?.width }, children: [node] }) : node;
}

function negated(source: Source, { scope }: Context): Formula | undefined {
  const expression = scope.expression(source);
  return expression && new Formula([apply("!", expression)]);
}

export const input: Reader = (div, { padding: _padding, ...size }, context) => {
  const { scope } = context;
  const keyboard = scope.fixed(div.at("keyboard_type"));
  const oneLine = scope.fixed(div.at("max_visible_lines")).number() === 1;
  div.ignore("hint_color", "highlight_color", "select_all_on_focus", "native_interface");
  const keys = {
    kind: keyboard.exists ? keyboard.pick(KINDS) : oneLine ? undefined : "multiline",
    placeholder: scope.text(div.at("hint_text")),
    maxLength: scope.fixed(div.at("max_length")).number(),
    style: { ...size, ...fontOf(div, scope) },
  };
  return field(div, "textField", div.at("text_variable"), keys, context);
};

export const select: Reader = (div, { padding: _padding, ...size }, context) => {
  const { scope } = context;
  const word = (source: Source): string => scope.fixed(source).text() ?? "";
  const options = div
    .at("options")
    .items()
    .map((option) => ({ value: word(option.at("value")), text: word(option.at("text", "value")) }));
  if (options.length === 0) return div.leftOut("This select has no options.");
  div.ignore("hint_color");
  const keys = {
    options,
    placeholder: scope.text(div.at("hint_text")),
    style: { ...size, ...fontOf(div, scope) },
  };
  return field(div, "select", div.at("value_variable"), keys, context);
};

export const slider: Reader = (div, style, context) => {
  const { scope } = context;
  const [min = 0, most = 100] = ["min_value", "max_value"].map((key) => scope.fixed(div.at(key)).number());
  const track = div.at("track_active_style");
  const tint = scope.color(track.at("shape").at("background_color")) ?? scope.color(track.at("color"));
  div.ignore("track_inactive_style", "thumb_style");
  return field(
    div,
    "slider",
    div.at("thumb_value_variable"),
    { min, max: Math.max(most, min + 1), tint, style },
    context,
  );
};

export const toggle: Reader = (div, style, context) =>
  field(
    div,
    "switch",
    div.at("is_on_variable"),
    { tint: context.scope.color(div.at("on_color")), style },
    context,
  );
