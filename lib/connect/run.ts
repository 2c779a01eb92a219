// The server's side of a plan: what an app sent, checked, and written into the request.
import { findUnstorable } from "../card/check-node";
import type { Live } from "../card/live";
import { setValue } from "../card/set-value";
import { own, type Json } from "../card/values";
import { evaluate, type Scope } from "../expression/evaluate";
import { Meter, METER, TOO_MUCH_WORK } from "../expression/meter";
import { ExpressionError, type Expression } from "../expression/tree";
import { checkField, isEmpty } from "../form/check";
import { nameOfField, type FieldRule } from "../form/rule";
import type { Ask, Plan, PlannedField } from "./plan";

/** The app's inputs do not make a request. The message is for its developer. */
export class BadInput extends Error {}

function withLive<T>(template: T, live: Live[] = [], scope: Scope): T {
  return live.reduce((whole, { path, value }) => {
    const result = evaluate(value, scope);
    // An item of a list cannot be left out without moving the others.
    return setValue(whole, path, result ?? (typeof path.at(-1) === "number" ? null : undefined)) as T;
  }, template);
}

/** Without this, /users/{{ state.id }}/orders would become another route when the id is missing. */
function checkPath(tree: Expression, scope: Scope): void {
  for (const part of "args" in tree ? tree.args : []) {
    if (part.op === "value" && String(part.value).includes("?")) return;
    if (part.op === "url" && !evaluate(part, scope))
      throw new BadInput("A value in the path is missing, empty, or only dots.");
  }
}

function metered<T>(work: (meter: Meter) => T): T {
  const meter = new Meter();
  try {
    const result = work(meter);
    if (!meter.spent) return result;
  } catch (error) {
    throw error instanceof ExpressionError ? new BadInput(error.message) : error;
  }
  throw new BadInput(TOO_MUCH_WORK);
}

function refuseUnstorable(value: unknown): void {
  const fault = findUnstorable(value, []);
  if (fault) throw new BadInput(fault.message);
}

/** The request that a plan makes with an app's inputs. `client` is what formats follow, and `form` a submit's checked answers. */
export function askOf(plan: Plan, input: readonly Json[], client: unknown, form?: Record<string, Json>): Ask {
  refuseUnstorable(input);
  const { connector, method, path, query, body, pick } = plan;
  return metered((meter) => {
    const scope = { input, client, form, [METER]: meter };
    for (const entry of plan.live ?? []) if (entry.path[0] === "path") checkPath(entry.value, scope);
    return withLive({ connector, method, path, query, body, pick }, plan.live, scope);
  });
}

export interface CheckedForm {
  /** The fields that were shown, in the form's order. An empty one has null. */
  answers: { rule: FieldRule; name: string; value: Json }[];
  /** By the name of the field. */
  errors: Record<string, string>;
}

/** Checks a submitted form as the app did. Hidden, disabled and unknown fields are dropped. */
export function checkForm(fields: PlannedField[], form: Record<string, Json>, client: unknown): CheckedForm {
  refuseUnstorable(form);
  return metered((meter) => {
    const scope = { form, client, [METER]: meter };
    const answers: CheckedForm["answers"] = [];
    const errors = new Map<string, string>();
    for (const { rule: written, live, when = [], optional } of fields) {
      const rule = withLive(written, live, scope);
      const name = nameOfField(written);
      const value = own(form, name);
      if (rule.disabled || (optional && value === undefined)) continue;
      if (!when.every((condition) => evaluate(condition, scope))) continue;
      const message = checkField(rule, value);
      if (message) errors.set(name, message);
      answers.push({ rule, name, value: isEmpty(value) ? null : (value ?? null) });
    }
    return { answers, errors: Object.fromEntries(errors) };
  });
}
