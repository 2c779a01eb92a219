import { onlyCloses } from "../../../card/closing";
import { makesRequest } from "../../../card/connect";
import type { DeliveredAction } from "../../../card/live";
import { own } from "../../../card/values";
import { eventUrl } from "../../exporter";
import { addsOnce, effect } from "./actions";
import { note, type Item } from "./build";
import { request } from "./form/request";
import { liveAt } from "./live";
import { operand } from "./operand";
import { computed, escaped, type Code } from "./script/code";
import { assign, edit, type Edit } from "./script/edits";
import { conditionOf, onlyIf, setVariable, typed, type DivAction } from "./script/program";
import { store } from "./script/remember";
import { FIELDS, type Slot } from "./script/state";
import { kindsOf, textOf, valueOf, type Value } from "./script/value";

// We pick a tap's actions first, and then work each out in its turn. DivKit works them all out before the tap on the
// web, and one by one on Android and iOS. So no action here reads what another of its own stage writes, and each stage
// starts the next through a trigger.

interface Step {
  actions: DivAction[];
  reads: Set<Slot>;
  writes?: Slot;
}

const isEdit = (action: DeliveredAction): action is Edit =>
  ["set", "insert", "put", "remove"].includes(action.type);

function reading<T>({ scope }: Item, write: () => T): [T, Set<Slot>] {
  const outer = scope.shared.reads;
  const reads = (scope.shared.reads = new Set<Slot>());
  const result = write();
  scope.shared.reads = outer;
  return [result, reads];
}

/** Whose remembered values these are. */
export const ownerOf = ({ build }: Item): string => build.context.memoryKey ?? "card";

function editSteps(action: Edit, item: Item): Step[] {
  const { scope, build } = item;
  const [name = "", ...path] = (action.path ?? "").split(".");
  const slot = scope.slot(name);
  const steps: Step[] = [];
  const [operands, reads] = reading(item, () => ({
    key: operand(action, "key", item),
    index: operand(action, "index", item),
    value: operand(action, "value", item),
  }));
  const { value } = operands;
  if (value?.fixed === undefined && (value?.as.array ?? value?.as.dict) && action.type !== "remove")
    note(
      item,
      "DivKit's web renderer cannot copy a live list or dictionary from a watcher, a timer or after another change.",
    );
  // A write that takes several actions must not see its own first half.
  if (value && reads.has(slot) && (kindsOf(value).length > 1 || action.type === "remove")) {
    const held = build.program.slot(`next_${slot.name}`, undefined);
    steps.push({ actions: assign(held, value, scope), reads: new Set(reads), writes: held });
    operands.value = held.read();
    reads.add(held);
  }
  if (action.type === "insert" && addsOnce(action)) slot.admitItem(action.value ?? null);
  else if (action.type === "insert") slot.admit(valueOf("array", "", true));
  if (action.type !== "set" || path.length > 0) reads.add(slot);
  steps.push({ actions: edit(action.type, slot, path, operands, scope), reads, writes: slot });

  const memory = slot === build.program.cardSlot(name) ? own(build.card.remember ?? {}, name) : undefined;
  if (memory) steps.push({ actions: store(ownerOf(item), slot, memory.days), reads: new Set([slot]) });
  return steps;
}

function menu(action: Extract<DeliveredAction, { type: "menu" }>, item: Item): DivAction {
  const menu_items = action.items?.map(({ text = "", do: actions }, index) => {
    const tree = liveAt(action, `items.${index}.text`);
    const chosen = sequence(actions, item);
    return {
      text: tree ? computed(textOf(item.scope.value(tree))) : escaped(text),
      actions: chosen.length > 0 ? chosen : [nothing()],
    };
  });
  return { log_id: "menu", menu_items };
}

function stepsOf(action: DeliveredAction, given: Item): Step[] {
  // A password gets into no state and no link: only into a request.
  const item = { ...given, scope: given.scope.withFields(given.form.reader(makesRequest(action))) };
  if (isEdit(action)) return editSteps(action, item);
  const [actions, reads] = reading(item, () => {
    if (action.type === "call" || action.type === "submit") return request(action, item, sequence);
    return action.type === "menu" ? [menu(action, item)] : effect(action, item);
  });
  return [{ actions, reads, writes: action.type === "fill" || action.type === "reset" ? FIELDS : undefined }];
}

/** DivKit warns of a list in which no action does anything. */
const nothing = (): DivAction => typed("clear_focus", {});

const meets = (a: Set<Slot>, b: Set<Slot>): boolean => [...a].some((slot) => b.has(slot));

/** A row keeps its item while its own actions change the list, so the item is copied first. */
function holdingItems(item: Item, first: DivAction[], held: Set<Slot>): Item {
  const { scope, build } = item;
  const names = Object.entries(scope.names).map(([name, read]): [string, () => Value] => {
    const value = read();
    if (value.fixed !== undefined) return [name, read];
    const slot = build.program.slot(build.program.name("held"), undefined);
    first.push(...assign(slot, value, scope));
    held.add(slot);
    return [name, () => scope.read(slot)];
  });
  return { ...item, scope: scope.withNames(Object.fromEntries(names)) };
}

/** A list of our actions as DivKit's, with the same effect on every platform. */
export function sequence(actions: DeliveredAction[] = [], origin: Item): DivAction[] {
  const { program, context } = origin.build;
  const first: DivAction[] = [];
  const stages: DivAction[][] = [[]];
  const written = new Set<Slot>();
  let inStage = new Set<Slot>();
  const item = actions.slice(0, -1).some(isEdit) ? holdingItems(origin, first, inStage) : origin;

  for (const action of actions) {
    const [test, tested] = reading(
      origin,
      (): Code | undefined => action.if && origin.scope.condition(action.if),
    );
    const steps = stepsOf(action, item);
    const log_url = action.type === "dismiss" && eventUrl(context, "dismiss");
    if (log_url) first.push(onlyIf(test, { log_id: "dismissal", log_url }));
    const several = steps.flatMap((step) => step.actions).length > 1;
    const own = new Set(steps.flatMap((step) => step.writes ?? []));
    const pick =
      test &&
      (meets(tested, written) || (several && meets(tested, own))) &&
      program.variable("picked", "boolean", false);
    if (pick) first.push(setVariable(pick, "boolean", computed(test)));
    for (const step of steps) {
      if (meets(step.reads, inStage) || (pick && stages.length === 1)) {
        stages.push([]);
        inStage = new Set();
      }
      stages.at(-1)?.push(...step.actions.map((each) => onlyIf(pick || test, each)));
      if (step.writes) for (const slots of [written, inStage]) slots.add(step.writes);
    }
  }
  return [...first, ...stages.reduceRight((rest, stage) => [...stage, program.later(rest)])];
}

/**
 * Actions that a person sets off, with the address that records the tap. Where none of them is enabled, one that does
 * nothing keeps the tap from reaching a node beneath.
 */
export function tap(
  actions: DeliveredAction[] | undefined,
  item: Item,
  disabled: Code = "false",
): DivAction[] {
  if (disabled === "true") return [nothing()];
  const list = sequence(actions, item);
  const log_url = onlyCloses(actions ?? []) ? undefined : eventUrl(item.build.context, "tap", item.node.id);
  const sure = list.find((action) => !action.log_url && (!action.is_enabled || list.length === 1));
  if (!sure) list.unshift({ ...nothing(), log_url });
  else sure.log_url = log_url;
  if (sure?.is_enabled) list.unshift(onlyIf(`!(${conditionOf(sure)})`, { ...nothing(), log_url }));
  return disabled === "false"
    ? list
    : [onlyIf(disabled, nothing()), ...list.map((action) => onlyIf(`!${disabled}`, action))];
}
