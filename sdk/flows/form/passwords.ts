import type { DeliveredAction } from "@/lib/card/live";
import { scopeIn, type Scope } from "../../runtime/scope";
import { formAround, outerForm, valuesOf, type Form } from "./form";

export function passwordsOf(form: Form): string[] {
  return Object.keys(valuesOf(form)).filter((name) => form.secret.has(name));
}

const passwordsFrom = (form: Form | undefined): string[] =>
  form ? [...passwordsOf(form), ...passwordsFrom(outerForm(form))] : [];

/** What an action's values are read in. So a password gets into no state, trace or event: only into a request. */
export function withoutPasswords(scope: Scope): Scope {
  const form = formAround(scope);
  const secret = passwordsFrom(form);
  if (secret.length === 0) return scope;
  const open = Object.entries(valuesOf(form)).filter(([name]) => !secret.includes(name));
  return scopeIn(scope, { names: { form: Object.fromEntries(open) } });
}

export function withoutPassword(action: DeliveredAction, scope: Scope): DeliveredAction {
  const fillsOne = action.type === "fill" && passwordsFrom(formAround(scope)).includes(action.field ?? "");
  return fillsOne ? { type: "fill", field: action.field } : action;
}
