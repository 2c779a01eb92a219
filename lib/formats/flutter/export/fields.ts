import type { DeliveredColor } from "../../../card/color";
import { toText } from "../../../expression/values";
import { checkField, EMAIL } from "../../../form/check";
import { initialValueOf, nameOfField, optionsOf, type FieldRule, type Option } from "../../../form/rule";
import type { DeliveredNode } from "../../../resolve/delivered";
import { box } from "./box";
import { FONT_SIZE } from "./estimate";
import type { FieldNode } from "./forms";
import { colorOf, note, type Extents, type Scene } from "./scene";
import { text, textStyleOf } from "./text";
import type { Control, Widget } from "./widget";

type Field = FieldNode & {
  hint?: string;
  placeholder?: string;
  readOnly?: boolean;
  autoFocus?: boolean;
  tint?: DeliveredColor;
};

/** Material's least size for what is tapped. */
const TOUCH = 48;

const KEYBOARDS: Record<string, string> = { multiline: "multiline", number: "number", email: "emailAddress" };

function line(direction: "horizontal" | "vertical", children: Widget[], spacing = 0): Widget {
  const cross = direction === "horizontal" ? "center" : "start";
  return { kind: "flex", direction, main: "start", cross, size: "min", spacing, children };
}

function words(node: Field, content: string, share: number, fontWeight: number, scene: Scene): Widget {
  const fontSize = Math.round((scene.inherited.fontSize ?? FONT_SIZE) * share);
  return text({ id: node.id, type: "text", style: { fontSize, fontWeight } }, content, scene);
}

/** An unseen copy must not hold a second field with the same id. */
function control(keys: Control, scene: Scene): Widget {
  if (!scene.measuring) return { kind: "control", ...keys };
  return { kind: "sized", width: TOUCH, height: keys.type === "input" ? TOUCH * keys.lines.least : TOUCH };
}

function labelled(node: Field, mark: Widget, label: string | undefined, scene: Scene): Widget {
  if (!label) return mark;
  return line("horizontal", [mark, { kind: "flexible", flex: 1, child: words(node, label, 1, 400, scene) }]);
}

/** What a pattern can say of our rules. Each message is our own check's. */
function patternsOf(node: Field): { rule: string; message: string }[] {
  const { type, id, kind, required, requiredMessage, invalidMessage, minLength = 0 } = node;
  const pattern = (
    rule: string,
    keys: Partial<FieldRule>,
    breach?: string,
  ): { rule: string; message: string }[] => {
    const message = checkField({ type, id, requiredMessage, invalidMessage, ...keys }, breach);
    return message && !node.disabled ? [{ rule, message }] : [];
  };
  return [
    ...pattern("\\S", { required }),
    ...(kind === "email" ? pattern(`^\\s*(?:${EMAIL.source.slice(1, -1)})?\\s*$`, { kind }, "x") : []),
    ...(kind === "number" ? [] : pattern(`^\\s*$|[\\s\\S]{${minLength}}`, { minLength }, "x")),
  ];
}

function input(node: Field, id: string, tint: string | undefined, scene: Scene): Widget {
  const { kind = "text", placeholder, maxLength, disabled, readOnly, autoFocus, min = 0 } = node;
  const keys = {
    ...{ id, tint, placeholder, maxLength, disabled, readOnly, autoFocus },
    value: toText(initialValueOf(node)) ?? "",
    // A keyboard for numbers may have no minus.
    keyboard: Number(min) < 0 ? undefined : KEYBOARDS[kind],
    secret: kind === "password",
    lines: kind === "multiline" ? { least: 3, most: 10 } : { least: 1, most: 1 },
    style: textStyleOf(node, {}, scene),
    // Stac checks every field of a card at once.
    patterns: scene.forms.count > 1 ? [] : patternsOf(node),
  };
  return control({ type: "input", ...keys }, scene);
}

function choices(node: Field, id: string, tint: string | undefined, scene: Scene): Widget {
  const rating = node.type === "rating";
  if (rating) note(scene, node, "draws a rating as numbers to choose from.");
  if (node.type === "select") note(scene, node, "draws a select with every option in view.");
  const numbers = Array.from({ length: Number(node.max ?? 5) }, (_, at): Option => ({
    value: at + 1,
    text: `${at + 1}`,
  }));
  const children = (rating ? numbers : optionsOf(node)).map(({ value, text: label }) => {
    const mark = control({ type: "radio", value: String(value), tint }, scene);
    if (!rating) return labelled(node, mark, label, scene);
    return { ...line("vertical", [mark, words(node, label, 1, 400, scene)]), cross: "center" } as Widget;
  });
  const child: Widget = rating
    ? { kind: "wrap", direction: "horizontal", main: "start", cross: "start", spacing: 0, children }
    : line("vertical", children);
  return scene.measuring ? child : { kind: "radios", id, value: toText(initialValueOf(node)) ?? "", child };
}

function slider(node: Field, id: string, tint: string | undefined, scene: Scene): Widget {
  const { step = 1 } = node;
  const min = Number(node.min ?? 0);
  // Flutter refuses a slider without steps, and a value outside its range.
  const divisions = Math.max(1, Math.floor((Number(node.max ?? 100) - min) / step + 1e-9));
  const max = Number((min + divisions * step).toPrecision(12));
  const value = Math.max(min, Math.min(max, Number(initialValueOf(node))));
  note(scene, node, "does not show a slider's value.");
  return control({ type: "slider", id, tint, min, max, divisions, value }, scene);
}

function controlOf(node: Field, scene: Scene): Widget {
  const id = scene.forms.idOf(node);
  const tint = node.tint && colorOf(node.tint, scene);
  if (node.type === "textField") return input(node, id, tint, scene);
  if (node.autoFocus) note(scene, node, "gives the focus only to a text field.");
  if (node.type === "slider") return slider(node, id, tint, scene);
  if (node.type !== "checkbox" && node.type !== "switch") return choices(node, id, tint, scene);
  const asBox = node.type === "switch" && !scene.dialect.switches;
  if (asBox) note(scene, node, "cannot submit a switch, so it draws a checkbox.");
  const mark = control(
    { type: asBox ? "checkbox" : node.type, id, tint, value: initialValueOf(node) === true },
    scene,
  );
  return labelled(node, mark, node.label, scene);
}

/** A field's label, control and hint. */
export function field(given: DeliveredNode, extents: Extents, scene: Scene): Widget {
  const node = given as Field;
  const { type, label, hint, required, min, max, minLength, kind } = node;
  const unchecked =
    type === "textField" ? kind === "number" && (min ?? max) !== undefined : required && type !== "slider";
  if (
    unchecked ||
    ((required || minLength || kind === "email") && (!scene.dialect.validates || scene.forms.count > 1))
  )
    note(scene, node, "leaves this field's rules to the server, and shows a message where one is broken.");
  return box({ ...node, label: label || nameOfField(node) }, extents, scene, (_, inside) => {
    const heading = label && type !== "checkbox" && type !== "switch";
    const parts = [
      ...(heading ? [words(node, label, 0.94, 600, inside)] : []),
      controlOf(node, inside),
      ...(hint ? [words(node, hint, 0.87, 400, inside)] : []),
    ];
    return line("vertical", parts, 6);
  });
}
