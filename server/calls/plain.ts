// Calls from stock renderers. They have no key, so the delivery's token and the seal are all that lets them in.
import { hash } from "node:crypto";
import type { CheckedCall } from "@/lib/api/calls";
import type { DuitCall, DuitEvent } from "@/lib/api/plain-calls";
import { formatPath } from "@/lib/card/problem";
import { own, valueAt, type Json } from "@/lib/card/values";
import type { Plan } from "@/lib/connect/plan";
import { parseNumber } from "@/lib/form/numbers";
import { nameOfField, optionsOf, type FieldRule } from "@/lib/form/rule";
import { HOST_KEY } from "@/lib/formats/flutter/export/actions";
import { formKey, inputKey } from "@/lib/formats/plain-call";
import { ApiError, invalidAt } from "../http/errors";
import { makeCall, permitOf, type Calling, type Permit } from "./service";

type Values = Record<string, Json | undefined>;

const MOST_INPUTS = 1000;

/** Without an id from the app, one user's same answers count once in each such span. */
const REPEAT_MS = 60_000;

/** A text in its field's type. One that cannot be read stays a text, which the check then refuses. */
function readAnswer(rule: FieldRule, text: Json, locale: string | undefined): Json {
  if (typeof text !== "string") return text;
  switch (rule.type) {
    case "checkbox":
    case "switch":
      return own({ true: true, false: false }, text) ?? text;
    case "slider":
    case "rating":
      // Flutter's slider gives 0.30000000000000004.
      return text.trim() && Number.isFinite(Number(text)) ? Number(Number(text).toPrecision(12)) : text;
    case "select":
    case "radio":
      return optionsOf(rule).find(({ value }) => String(value) === text)?.value ?? text;
    default:
      if (rule.kind === "number") return parseNumber(text, locale) ?? text;
      return rule.kind === "email" ? text.trim() : text;
  }
}

function formOf({ plan, client }: Permit, values: Values): Record<string, Json> {
  const [skipped, unbuilt] = [values.skip, values.unbuilt].map(
    (keys) => new Set(String(keys ?? "").split(" ")),
  );
  const locale = valueAt(client, ["locale"]) as string | undefined;
  const answers = (plan.fields ?? []).flatMap(({ rule }) => {
    const key = formKey(nameOfField(rule));
    const value = values[key];
    if (value === undefined || skipped?.has(key) || (value === "null" && unbuilt?.has(key))) return [];
    return [[nameOfField(rule), readAnswer(rule, rule.type === "slider" ? String(value) : value, locale)]];
  });
  return Object.fromEntries(answers);
}

function inputsOf(values: Values): Json[] {
  const inputs: Json[] = [];
  for (let key; inputs.length < MOST_INPUTS && (key = inputKey(inputs.length)) in values;) {
    // DivKit has no way to escape every control character.
    const text = String(values[key]).replace(/\p{Cc}/gu, (raw) => JSON.stringify(raw).slice(1, -1));
    try {
      inputs.push(JSON.parse(text));
    } catch {
      throw invalidAt(key, `${key} must be the text of some JSON.`);
    }
  }
  return inputs;
}

/** Anonymous people share a token, so without an id their equal answers cannot be told from a double tap. */
function submissionOf({ plan, origin }: Permit, call: CheckedCall, id: Json | undefined): string | undefined {
  const attempt = id || (origin?.userId && Math.floor(Date.now() / REPEAT_MS));
  if (plan.kind !== "submit" || !attempt) return undefined;
  // The id is stored and sent on, so no password goes into it.
  const open = (plan.fields ?? []).filter(({ rule }) => rule.kind !== "password");
  const answers = open.map(({ rule }) => own(call.form ?? {}, nameOfField(rule)));
  return hash("sha256", JSON.stringify([origin?.userId, plan.node, attempt, call.inputs, answers]));
}

async function send(services: Calling, permit: Permit, request: string, values: Values): Promise<void> {
  if (permit.plan.kind !== "call" && permit.plan.kind !== "submit")
    throw new ApiError("forbidden", "Only a call or a submit can be made without a key.");
  const call = { request, inputs: inputsOf(values), form: formOf(permit, values) };
  await makeCall(services, permit, { ...call, id: submissionOf(permit, call, values.id) });
}

/** No stock renderer can read a reply, so none is given out. */
export async function makePlainCall(
  services: Calling,
  token: string,
  request: string,
  values: Values,
): Promise<Record<string, never>> {
  await send(services, permitOf(services, token, request), request, values);
  return {};
}

/** Duit's fields show no messages, so the first is a toast. */
function complaintOf({ problems = [] }: ApiError, plan: Plan | undefined): Json[] | undefined {
  const [first] = problems;
  const field = plan?.fields?.find(({ rule }) => formatPath(["form", nameOfField(rule)]) === first?.path);
  return (
    field && [{ type: "toast", text: `${field.rule.label || nameOfField(field.rule)}: ${first?.message}` }]
  );
}

export async function makeDuitCall(services: Calling, { call, ...values }: DuitCall): Promise<DuitEvent> {
  let permit: Permit | undefined;
  let outcome = call.onSuccess;
  try {
    permit = permitOf(services, call.token, call.request);
    await send(services, permit, call.request, values);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    outcome = complaintOf(error, permit?.plan) ?? call.onError;
  }
  return { type: "custom", key: HOST_KEY, extra: { actions: [...call.first, ...outcome] } };
}
