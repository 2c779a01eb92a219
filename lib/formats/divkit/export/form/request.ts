// DivKit's `submit` posts the variables of one div. So each request has an unseen div of its own, whose variables are
// filled in just before.
import type { DeliveredAction } from "../../../../card/live";
import { callUrl, formKey, inputKey, NOT_SENT, SENT } from "../../../plain-call";
import type { Item } from "../build";
import { blank, fixed } from "../div";
import { flagAt } from "../live";
import { allOf, choice, computed, escaped, type Code } from "../script/code";
import { onlyIf, setVariable, typed, type DivAction } from "../script/program";
import { jsonOf, textOf } from "../script/value";
import { faultOf } from "./fault";
import { cleared } from "./fill";
import { formFor, type Form } from "./form";

type Request = Extract<DeliveredAction, { type: "call" | "submit" }>;

/** Writes the actions that follow a request. It is passed in, since those can hold further requests. */
type Sequence = (actions: DeliveredAction[] | undefined, item: Item) => DivAction[];

/** A quick server can answer between the two halves of a double tap. */
const DOUBLE_TAP_MS = 700;

interface Outcomes {
  success: DivAction[];
  failure: DivAction[];
}

interface Post {
  /** Takes the values as they are at this moment. */
  pack: DivAction[];
  send: DivAction[];
}

/** Outside a delivery there is nobody to ask, and a request fails. */
function post({ request }: Request, values: Record<string, Code>, outcomes: Outcomes, item: Item): Post {
  const { program, context, outboxes } = item.build;
  // The web renderer would work the outcomes out at the tap.
  const [on_success_actions, on_fail_actions] = [outcomes.success, outcomes.failure].map((actions) =>
    actions.length > 0 ? [program.later(actions)] : undefined,
  );
  if (context.token === undefined || !request) return { pack: [], send: on_fail_actions ?? [] };
  const inputs = request.inputs.map((input, index): [string, Code] => [
    inputKey(index),
    input.op === "name" && input.name === "form" ? "'null'" : jsonOf(item.scope.value(input)),
  ]);
  const sent = [...inputs, ...Object.entries(values)];
  const id = `/${program.name("request")}`;
  const variables = [
    ["token", context.token],
    ["request", request.sealed],
    ...sent.map(([name]) => [name, ""]),
  ];
  outboxes.push({
    ...blank(fixed(0), fixed(0)),
    id,
    variables: variables.map(([name, value = ""]) => ({ name, type: "string", value: escaped(value) })),
  });
  const address = { url: escaped(callUrl(context, "plain")), method: "post" };
  return {
    pack: sent.map(([name, code]) => ({ ...setVariable(name, "string", computed(code)), scope_id: id })),
    send: [typed("submit", { container_id: id, request: address, on_success_actions, on_fail_actions })],
  };
}

/** Each field's text, and the keys of those that are hidden or disabled just now. */
function answersOf({ fields }: Form): Record<string, Code> {
  const skipped = fields.map(({ name, node, item }) => {
    const key = `' ${formKey(name)}'`;
    return item
      ? choice(item.present ?? "true", choice(flagAt(item, "disabled", node.disabled), key, "''"), key)
      : key;
  });
  const answers = fields.map(({ name, node, variable, read }) => [
    formKey(name),
    node.type === "textField" ? variable : textOf(read(variable)),
  ]);
  return {
    ...Object.fromEntries(answers),
    skip: skipped.filter((code) => code !== "''").join(" + ") || "''",
  };
}

function isRight({ fields }: Form): Code | undefined {
  const faults = fields.map(
    (field) => field.item && choice(field.item.present ?? "true", faultOf(field, field.item), "''"),
  );
  return allOf(...faults.map((fault) => (fault && fault !== "''" ? `(${fault} == '')` : undefined)));
}

function submit(action: Request, form: Form, item: Item, sequence: Sequence): DivAction[] {
  const { program } = item.build;
  const busy = form.variable("busy");
  const free = setVariable(busy, "boolean", false);
  const pause = program.name("pause");
  program.timers.push({ id: pause, duration: DOUBLE_TAP_MS, end_actions: [free] });
  const then = (actions: DeliveredAction[] | undefined, text: string): DivAction[] =>
    sequence(actions?.length ? actions : [{ type: "toast", text }], item);
  const passwords = form.fields.filter(({ node }) => node.kind === "password");
  const outcomes = {
    success: [
      typed("timer", { id: pause, action: "reset" }),
      ...(passwords.length > 0 ? cleared(form, passwords) : []),
      ...then(action.onSuccess, SENT),
    ],
    failure: [free, ...then(action.onError, NOT_SENT)],
  };
  const { pack, send } = post(action, { ...answersOf(form), id: form.attempt().name }, outcomes, item);
  return [
    ...pack,
    setVariable(form.variable("judged"), "boolean", true, `!${busy}`),
    onlyIf(allOf(`!${busy}`, isRight(form)), program.later([setVariable(busy, "boolean", true), ...send])),
  ];
}

/** Enter in a field of one line does what a tap on the form's first submitter does. */
function submitOnEnter({ fields, submitter }: Form): void {
  const actions = submitter?.build.divs.get(submitter.id)?.actions as DivAction[] | undefined;
  for (const { input } of fields)
    if (input && actions) input.enter_key_actions = actions.map((each) => onlyIf(submitter?.present, each));
}

/** It is written once the whole card is drawn, since a form's fields may come after its button. */
export function request(action: Request, item: Item, sequence: Sequence): DivAction[] {
  const write = (): DivAction[] => {
    if (action.type === "call") {
      const outcomes = { success: sequence(action.onSuccess, item), failure: sequence(action.onError, item) };
      const { pack, send } = post(action, {}, outcomes, item);
      return [...pack, ...send];
    }
    const form = formFor(action.target, item);
    if (!form) return sequence([{ type: "toast", text: NOT_SENT }], item);
    if (!form.submitter && item.node.onTap?.includes(action)) {
      form.submitter = item;
      submitOnEnter(form);
    }
    return submit(action, form, item, sequence);
  };
  return [item.build.program.deferred(write)];
}
