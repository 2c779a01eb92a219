import type { Json } from "@/lib/card/values";
import { checkField, isEmpty } from "@/lib/form/check";
import { nameOfField } from "@/lib/form/rule";
import type { Origin } from "../../runtime/actions";
import { newId } from "../../runtime/id";
import { valuesFor } from "../call";
import { findMounted, flowOf, runWithResult, say, toast, type ActionOf, type Mounted } from "../flow";
import { formFor, goToField } from "./actions";
import { faultOf, valueIn, type Form } from "./form";
import { passwordsOf } from "./passwords";
import { sendForm } from "./send";
import { fieldsIn, type FieldNode } from "./walk";

/** A quick server can answer between the two halves of a double tap. */
const DOUBLE_TAP_MS = 700;

/** The fields that are checked and sent. On a screen that has been closed, one that is not right is left out. */
function fieldsToSend(form: Form): FieldNode[] {
  const { card, stack, visits } = flowOf(form.scope);
  const screens = (form.node ? [] : [...visits.values()]).flatMap((visit) =>
    fieldsIn([visit.root], visit.scope, true).filter(
      ({ node }) => stack.includes(visit) || !checkField(node, valueIn(form, nameOfField(node))),
    ),
  );
  return [...fieldsIn(form.node ? (form.node.children ?? []) : [card.root], form.scope, true), ...screens]
    .map(({ node }) => node)
    .filter(({ disabled }) => !disabled);
}

function answerOf(form: Form, node: FieldNode): Json {
  const value = valueIn(form, nameOfField(node)) ?? null;
  if (isEmpty(value)) return null;
  return node.kind === "email" ? String(value).trim() : value;
}

/** Takes the person to the first field that shows a fault. Nothing, if none does. */
function showFirstFault(form: Form, fields: FieldNode[], origin: Origin): Promise<void> | undefined {
  const node = fields.find((field) => faultOf(form, field));
  if (!node) return undefined;
  // It may have been made to appear by this very tap.
  return Promise.resolve().then(() => {
    const wanted = ({ type, id, model }: Mounted): boolean =>
      type === "field" && id === node.id && model === form;
    const field = findMounted(flowOf(form.scope), wanted, origin.element);
    if (field) return goToField(field.element);
    return toast(`${node.label ?? nameOfField(node)}: ${say(form.scope, faultOf(form, node) ?? "")}`, origin);
  });
}

function showBusy(form: Form, { trigger, element }: Origin, busy: boolean): void {
  form.busy = busy;
  if (trigger !== "tap" || !element) return;
  element.toggleAttribute("data-busy", busy);
  element.ariaBusy = busy ? "true" : null;
}

export async function submit(action: ActionOf<"submit">, origin: Origin): Promise<void> {
  const form = formFor(action.target, origin);
  const { runtime } = flowOf(form.scope);
  const values = valuesFor(action.request, origin.scope, origin.node);
  const earlier = form.last?.request === values.request ? form.last : undefined;
  if (form.busy || Date.now() - (earlier?.sentAt ?? 0) < DOUBLE_TAP_MS) return undefined;

  const fields = fieldsToSend(form);
  runtime.change(() => {
    form.refused.clear();
    for (const field of fields) form.judged.add(nameOfField(field));
  });
  const stopped = showFirstFault(form, fields, origin);
  if (stopped) return stopped;

  const answers = Object.fromEntries(fields.map((field) => [nameOfField(field), answerOf(form, field)]));
  const secret = passwordsOf(form);
  const content = JSON.stringify([values.inputs, answers]);
  const again = earlier && (!earlier.sentAt || earlier.content === content);
  const last: Form["last"] = { id: again ? earlier.id : newId(), request: values.request, content: "" };
  form.last = last;
  showBusy(form, origin, true);
  const outcome = await sendForm({ ...values, form: answers, id: last.id }, action, origin);
  showBusy(form, origin, false);

  if ("reply" in outcome) {
    Object.assign(last, { sentAt: Date.now(), content: secret.length > 0 ? "" : content });
    if (action.onSuccess?.length) runWithResult(action.onSuccess, outcome.reply.result, origin);
    else if (!outcome.driven) toast("Sent. Thank you.", origin);
    return runtime.change(() => {
      for (const name of secret) for (const kept of [form.entered, form.judged]) kept.delete(name);
    });
  }
  runtime.change(() => {
    for (const name of Object.keys(answers)) {
      const paths = [`form.${name}`, `form[${JSON.stringify(name)}]`];
      const problem = outcome.problems.find(({ path }) => paths.includes(path));
      if (problem) form.refused.set(name, problem.message);
    }
  });
  const refused = fields.filter((field) => form.refused.has(nameOfField(field)));
  if (refused.length > 0) return showFirstFault(form, refused, origin);
  if (action.onError?.length) return runWithResult(action.onError, outcome.failure, origin);
  return outcome.driven ? undefined : toast("That could not be sent. Please try again.", origin);
}
