import { nameOfField } from "../../../../form/rule";
import { refused } from "../../../flows";
import { note, type Item } from "../build";
import { container, gapOf, MATCH, WRAP, type Div } from "../div";
import { either, flagAt, textAt } from "../live";
import { colorOf, paintOf } from "../paint";
import { choice, computed, escaped } from "../script/code";
import { setVariable, STARTED } from "../script/program";
import { textOf } from "../script/value";
import { sequence } from "../sequence";
import { CONTROLS, words } from "./controls";
import { faultOf } from "./fault";
import type { Field } from "./form";
import type { FieldNode } from "./model";

const ERROR = { light: "#B91C1C", dark: "#FCA5A5" };
const [LABEL, NOTE] = [0.94, 0.87];

/** A second variable holds what was last seen, so that only a person's change sets the actions off. */
function watchChanges({ variable, type, initial }: Field, item: Item): void {
  const { program } = item.build;
  const { onChange, autoFocus } = item.node as { onChange?: FieldNode["onTap"]; autoFocus?: boolean };
  if (autoFocus) note(item, "DivKit does not give a field the focus by itself.");
  if (!onChange?.length) return;
  const seen = `${variable}_seen`;
  program.declare(seen, type, initial);
  program.trigger(
    `${STARTED} && !${item.form.variable("filling")} && ${variable} != ${seen}`,
    [setVariable(seen, type, computed(variable)), program.later(sequence(onChange, item))],
    "on_variable",
  );
}

function heading(field: Field, item: Item, label: string): Div[] {
  const { type } = field.node;
  if (type === "checkbox" || type === "switch") return [];
  const title = words(item, label || " ", LABEL, 600);
  if (type !== "slider") return label ? [title] : [];
  const amount = { ...words(item, computed(textOf(field.read(field.variable))), LABEL, 600), width: WRAP };
  return [container("horizontal", [title, amount], { width: MATCH })];
}

function message(field: Field, item: Item): Div[] {
  const fault = faultOf(field, item);
  if (fault === "''") return [];
  return [
    {
      ...words(item, computed(fault), NOTE, 400),
      text_color: colorOf(paintOf(ERROR, item.build)),
      visibility: either(`(${item.form.variable("judged")} && ${fault} != '')`, "visible", "gone"),
    },
  ];
}

/** A field's label, control, hint and message. */
export function drawField(item: Item): Div {
  const node = item.node as FieldNode;
  const field = item.form.fields.find((each) => each.node === node);
  const control = CONTROLS[node.type];
  if (!field || !control) return refused(node);
  field.item = item;
  watchChanges(field, item);
  const [label, hint] = [textAt(item, "label", node.label ?? ""), textAt(item, "hint", node.hint ?? "")];
  const enabled = node.readOnly ? "false" : choice(flagAt(item, "disabled", node.disabled), "false", "true");
  const parts = [
    ...heading(field, item, label),
    control({ field, item, enabled, description: label || escaped(nameOfField(node)) }),
    ...(hint ? [{ ...words(item, hint, NOTE, 400), alpha: 0.72 }] : []),
    ...message(field, item),
  ];
  // The label is the control's to speak.
  return container("vertical", parts, { separator: gapOf(6, "height"), accessibility: {} });
}
