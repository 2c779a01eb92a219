import type { DeliveredAction } from "../../../../card/live";
import { operand } from "../operand";
import type { Item } from "../build";
import { computed, escaped } from "../script/code";
import { setVariable, type DivAction } from "../script/program";
import { MISSING } from "../script/value";
import { formFor, type Field, type Form } from "./form";

type Of<T> = Extract<DeliveredAction, { type: T }>;

/** Writes into fields without setting off their `onChange`. */
function entering(form: Form, entries: [Field, unknown][]): DivAction[] {
  const sets = entries.flatMap(([{ variable, type, node }, value]) =>
    [...("onChange" in node && node.onChange?.length ? [`${variable}_seen`] : []), variable].map((name) =>
      setVariable(name, type, value),
    ),
  );
  if (sets.length === entries.length) return sets;
  const filling = (on: boolean): DivAction => setVariable(form.variable("filling"), "boolean", on);
  return [filling(true), ...sets, filling(false)];
}

export function cleared(form: Form, fields: Field[]): DivAction[] {
  const start = ({ initial }: Field): unknown => (typeof initial === "string" ? escaped(initial) : initial);
  return [
    setVariable(form.variable("judged"), "boolean", false),
    ...entering(
      form,
      fields.map((field) => [field, start(field)]),
    ),
  ];
}

export function reset({ target }: Of<"reset">, item: Item): DivAction[] {
  const write = (form?: Form): DivAction[] =>
    form ? [...cleared(form, form.fields), form.attempt().renew] : [];
  const around = item.form.outwards().find(({ id }) => target === undefined || id === target);
  return around ? write(around) : [item.build.program.deferred(() => write(formFor(target, item)))];
}

export function fill(action: Of<"fill">, item: Item): DivAction[] {
  const name = action.field ?? "";
  const value = operand(action, "value", item) ?? MISSING;
  const write = (forms: Form[]): DivAction[] | undefined => {
    const form = forms.find((each) => each.field(name));
    const field = form?.field(name);
    return form && field && entering(form, [[field, computed(field.write(value))]]);
  };
  return write(item.form.outwards()) ?? [item.build.program.deferred(() => write(item.build.forms) ?? [])];
}
