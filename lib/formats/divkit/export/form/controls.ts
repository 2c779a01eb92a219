import type { DeliveredColor } from "../../../../card/color";
import { LONGEST_ANSWER, optionsOf, type FieldType } from "../../../../form/rule";
import type { Item } from "../build";
import { blank, CLEAR, container, fixed, horizontal, MATCH, WRAP, type Div } from "../div";
import { textAt } from "../live";
import { lines } from "../nodes/text";
import { colorOf, paintAt, solid, type Paint } from "../paint";
import { choice, computed, escaped, type Code } from "../script/code";
import { onlyIf, setVariable, type DivAction } from "../script/program";
import type { Field } from "./form";
import { stepsOf } from "./model";

/** Greys that show on light and on dark. */
const [EDGE, WELL, HINT] = ["#73808080", "#0F808080", "#FF808080"];
const TOUCH = 44;

const KEYBOARDS: Record<string, string> = {
  ...{ text: "single_line_text", multiline: "multi_line_text" },
  ...{ number: "number", email: "email", password: "password" },
};

export interface Control {
  field: Field;
  item: Item;
  /** Whether it takes input. */
  enabled: Code;
  /** What a screen reader calls it. */
  description: string;
}

/** A text in the field's font, at a share of its size. */
export function words(item: Item, text: string, share = 1, weight = item.ink.weight): Div {
  return {
    ...lines({ ...item, ink: { ...item.ink, size: item.ink.size * share, weight } }, text),
    width: MATCH,
  };
}

const tintOf = (item: Item): Paint =>
  paintAt(item, "tint", (item.node as { tint?: DeliveredColor }).tint, item.ink.color);

const switchable = (enabled: Code): string | undefined =>
  enabled === "true" ? undefined : computed(enabled);

/** The box and the font that an input and a select share. */
function well({ item, field, description }: Control): Div {
  const { font_size, line_height, text_color, font_family } = words(
    item,
    "",
    Math.max(1, 16 / item.ink.size),
  );
  const { placeholder = "" } = field.node as { placeholder?: string };
  return {
    ...{ type: "text", font_size, line_height, text_color, font_family },
    hint_text: textAt(item, "placeholder", placeholder) || undefined,
    hint_color: HINT,
    paddings: { start: 12, end: 12, top: 12, bottom: 11 },
    background: [{ type: "solid", color: WELL }],
    border: { corner_radius: 10, stroke: { color: EDGE, width: 1 } },
    focus: { border: { corner_radius: 10, stroke: { color: colorOf(tintOf(item)), width: 2 } } },
    accessibility: { description },
  };
}

function input(control: Control): Div {
  const { field, enabled } = control;
  const { kind = "text", maxLength = LONGEST_ANSWER, min = 0 } = field.node;
  const div: Div = {
    ...well(control),
    type: "input",
    text_variable: field.variable,
    // A keyboard for numbers may have no minus.
    keyboard_type: KEYBOARDS[Number(min) < 0 && kind === "number" ? "text" : kind],
    max_length: kind === "number" ? undefined : maxLength,
    is_enabled: switchable(enabled),
  };
  if (kind !== "multiline") return (field.input = div);
  return { ...div, height: { ...WRAP, min_size: { value: 88 } }, text_alignment_vertical: "top" };
}

/** The web renderer shows an option's text as it is, and the others read it for expressions. This is the same to both. */
const inert = (text: string): string => text.replaceAll("@{", "@\u2060{").replaceAll("\\", "\u29f5");

function select(control: Control): Div {
  const { field, item, enabled } = control;
  const options = optionsOf(field.node).map(({ text }, place) => ({ value: `${place}`, text: inert(text) }));
  if (enabled === "true" && options.length > 0) {
    const arrow = {
      type: "text",
      text: "▾",
      font_size: 16,
      text_color: HINT,
      width: WRAP,
      margins: { end: 12 },
    };
    const place = { alignment_horizontal: horizontal("end", item), alignment_vertical: "center" };
    const list = { ...well(control), type: "select", value_variable: field.variable, options };
    // The arrow lies beneath, where it takes no tap.
    return container("overlap", [{ ...arrow, ...place, accessibility: { mode: "exclude" } }, list], {
      width: MATCH,
    });
  }
  // DivKit cannot lock a select, or draw an empty one.
  const { hint_text, hint_color: _hint, ...box } = well(control);
  return { ...box, text: options.find(({ value }) => value === field.initial)?.text ?? hint_text ?? " " };
}

function choiceRow(parts: Div[], keys?: object): Div {
  const height = { ...WRAP, min_size: { value: TOUCH } };
  return container("horizontal", parts, {
    width: MATCH,
    height,
    content_alignment_vertical: "center",
    ...keys,
  });
}

const choosing = ({ field, enabled }: Control, value: unknown): DivAction[] => [
  onlyIf(enabled, setVariable(field.variable, field.type, value)),
];

/** DivKit has no checkbox or radio button, so each is a row that can be tapped. */
function marked(control: Control, type: "checkbox" | "radio", text: string, on: Code, value: unknown): Div {
  const { item } = control;
  const tint = tintOf(item);
  const mark = {
    ...{ type: "text", text: type === "radio" ? "●" : "✓", font_size: type === "radio" ? 10 : 14 },
    ...{ text_alignment_horizontal: "center", text_alignment_vertical: "center" },
    text_color: computed(choice(on, "'#FFFFFFFF'", `'${CLEAR}'`)),
    ...{ width: fixed(20), height: fixed(20), margins: { end: 10 } },
    background: solid({ code: choice(on, tint.code, `'${CLEAR}'`) }),
    border: {
      corner_radius: type === "radio" ? 10 : 4,
      stroke: { color: computed(choice(on, tint.code, `'${HINT}'`)), width: 1 },
    },
  };
  return choiceRow([mark, text ? words(item, text) : blank(MATCH, fixed(0))], {
    actions: choosing(control, value),
    accessibility: { type, description: text || control.description, is_checked: computed(on) },
  });
}

function checkbox(control: Control): Div {
  const { field, item } = control;
  const label = textAt(item, "label", field.node.label ?? "");
  return marked(control, "checkbox", label, field.variable, computed(`!${field.variable}`));
}

function radio(control: Control): Div {
  const { node, variable } = control.field;
  const rows = optionsOf(node).map(({ text }, place) =>
    marked(control, "radio", escaped(text), `(${variable} == '${place}')`, `${place}`),
  );
  return rows.length > 0 ? container("vertical", rows, { width: MATCH }) : blank();
}

function toggle({ field, item, enabled, description }: Control): Div {
  const label = textAt(item, "label", field.node.label ?? "");
  const control = {
    ...{ type: "switch", is_on_variable: field.variable, is_enabled: switchable(enabled), width: WRAP },
    ...{ on_color: colorOf(tintOf(item)), accessibility: { description } },
  };
  return choiceRow([
    label ? { ...words(item, label), margins: { end: 10 } } : blank(MATCH, fixed(0)),
    control,
  ]);
}

function rating(control: Control): Div {
  const { field, item } = control;
  const most = Number(field.node.max ?? 5);
  const stars = Array.from({ length: most }, (_, at): Div => {
    const on = `(${field.variable} > ${at})`;
    return {
      ...{ type: "text", text: computed(choice(on, "'★'", "'☆'")), font_size: most > 7 ? 24 : 32 },
      ...{ text_alignment_horizontal: "center", text_alignment_vertical: "center" },
      text_color: computed(choice(on, tintOf(item).code, `'${HINT}'`)),
      ...{ width: fixed(most > 7 ? 28 : most > 6 ? 40 : TOUCH), height: fixed(TOUCH) },
      actions: choosing(control, at + 1),
      accessibility: {
        ...{ type: "radio", description: `${at + 1} / ${most}` },
        is_checked: computed(`${field.variable} == ${at + 1}`),
      },
    };
  });
  return container("horizontal", stars, { width: MATCH });
}

function slider({ field, item, enabled, description }: Control): Div {
  const { first, last } = stepsOf(field.node);
  const tint = colorOf(tintOf(item));
  const shape = (color: string, side: number): object => ({
    type: "shape_drawable",
    color,
    shape: {
      type: "rounded_rectangle",
      ...{ item_width: fixed(side), item_height: fixed(side), corner_radius: fixed(side / 2) },
    },
  });
  return {
    ...{ type: "slider", thumb_value_variable: field.variable, min_value: first, max_value: last },
    ...{
      thumb_style: shape(tint, 24),
      track_active_style: shape(tint, 4),
      track_inactive_style: shape(EDGE, 4),
    },
    ...{ paddings: { top: 4, bottom: 4 }, is_enabled: switchable(enabled), accessibility: { description } },
  };
}

export const CONTROLS: Partial<Record<FieldType, (control: Control) => Div>> = {
  ...{ textField: input, select, checkbox, radio, switch: toggle, slider, rating },
};
