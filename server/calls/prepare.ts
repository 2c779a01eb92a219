import type { CheckedCall } from "@/lib/api/calls";
import { formatPath } from "@/lib/card/problem";
import type { Ask, Plan } from "@/lib/connect/plan";
import { askOf, BadInput, checkForm, type CheckedForm } from "@/lib/connect/run";
import { ApiError } from "../http/errors";
import { withPage } from "./paging";

const MOST_FORM_BYTES = 200_000;

/** A call whose values have been checked. Only a submit has answers. */
export interface Prepared {
  ask: Ask;
  answers: CheckedForm["answers"];
}

/** Fills in a plan with what an app sent, or refuses that. */
export function prepare(plan: Plan, call: CheckedCall, client: unknown): Prepared {
  try {
    if (plan.kind === "submit") return prepareSubmit(plan, call, client);
    return { ask: withPage(askOf(plan, call.inputs, client), plan, call), answers: [] };
  } catch (error) {
    throw error instanceof BadInput ? new ApiError("invalid", error.message) : error;
  }
}

function prepareSubmit(plan: Plan, { form = {}, inputs }: CheckedCall, client: unknown): Prepared {
  const { answers, errors } = checkForm(plan.fields ?? [], form, client);
  const problems = Object.entries(errors).map(([name, message]) => ({
    path: formatPath(["form", name]),
    message,
  }));
  if (problems.length > 0) throw new ApiError("invalid", "Some answers need another look.", problems);

  const checked = Object.fromEntries(answers.map(({ name, value }) => [name, value]));
  if (Buffer.byteLength(JSON.stringify(checked)) > MOST_FORM_BYTES)
    throw new ApiError("too_large", "A form's answers can be at most 200 kB.");
  const ask = askOf(plan, inputs, client, checked);
  const hasBody = plan.body !== undefined || plan.live?.some(({ path }) => path[0] === "body");
  return { ask: { ...ask, method: ask.method ?? "POST", body: hasBody ? ask.body : checked }, answers };
}
