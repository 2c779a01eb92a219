import { isRecord, own, type Json } from "../../../../card/values";
import type { Literal } from "../../../../expression/tree";
import type { DeliveredCard } from "../../../../resolve/delivered";
import { allOf, computed, escaped, type Code } from "./code";
import { EMPTY, Slot } from "./state";
import { kindOf, valueOf, type Kind, type Value } from "./value";

export type DivAction = { log_id: string; is_enabled?: string } & Record<string, unknown>;

/** False until remembered values are restored and timers have started. */
export const STARTED = "started";

export function typed(type: string, keys: object, condition?: Code): DivAction {
  return onlyIf(condition, { log_id: type, typed: { type, ...keys } });
}

export const conditionOf = (action: DivAction): Code | undefined => action.is_enabled?.slice("@{".length, -1);

export function onlyIf(condition: Code | undefined, action: DivAction): DivAction {
  if (condition === undefined || condition === "true") return action;
  return { ...action, is_enabled: computed(allOf(condition, conditionOf(action)) as Code) };
}

export function setVariable(
  name: string,
  type: Kind | "integer",
  value: unknown,
  condition?: Code,
): DivAction {
  return typed("set_variable", { variable_name: name, value: { type, value } }, condition);
}

/** A fixed value inside an action, where DivKit reads every text for expressions. */
export function escapedJson(value: Json): Json {
  if (Array.isArray(value)) return value.map(escapedJson);
  if (!isRecord(value)) return typeof value === "string" ? escaped(value) : value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, escapedJson(item)]));
}

/** The variables, triggers and timers of one card. */
export class Program {
  readonly triggers: object[] = [];
  readonly timers: ({ id: string } & Record<string, unknown>)[] = [];
  /** What runs once, when the card appears. */
  readonly start: DivAction[] = [];
  private readonly variables = new Map<string, { type: string; value: Json }>();
  private readonly constants = new Map<Literal, string>();
  private readonly unwritten: (() => void)[] = [];
  private readonly counts = new Map<string, number>();

  /** `slots` outlasts the program: see `Slot.revision`. */
  constructor(
    private readonly card: DeliveredCard,
    private readonly slots: Map<string, Slot>,
  ) {}

  /** A name that nothing else has. */
  name(purpose: string): string {
    const count = (this.counts.get(purpose) ?? 0) + 1;
    this.counts.set(purpose, count);
    return `${purpose}_${count}`;
  }

  /** Declares a variable, and says whether it is new. */
  declare(name: string, type: Kind | "integer", value: Json): boolean {
    return !this.variables.has(name) && Boolean(this.variables.set(name, { type, value }));
  }

  has(name: string): boolean {
    return this.variables.has(name);
  }

  variable(purpose: string, type: Kind | "integer", value: Json): string {
    const name = this.name(purpose);
    this.declare(name, type, value);
    return name;
  }

  constant(value: Literal & object): Value {
    const kind = kindOf(value) as Kind;
    const name = this.constants.get(value) ?? this.variable("data", kind, value);
    this.constants.set(value, name);
    return valueOf(kind, name, true);
  }

  slot(name: string, initial: Json | undefined): Slot {
    if (!this.slots.has(name)) this.slots.set(name, new Slot(name, initial));
    return this.slots.get(name) as Slot;
  }

  /** A key of the card's own state, which need not be declared. */
  cardSlot(key: string): Slot {
    const name = key.replace(/\W/g, (character) => `_${character.charCodeAt(0)}_`);
    return this.slot(`state_${name}`, own(this.card.state ?? {}, key));
  }

  trigger(condition: Code, actions: DivAction[], mode = "on_condition"): void {
    if (actions.length > 0) this.triggers.push({ condition: computed(condition), mode, actions });
  }

  /** The action that has these run from a trigger, where DivKit works out their values afresh. */
  later(actions: DivAction[]): DivAction {
    const name = this.variable("run", "boolean", false);
    this.trigger(name, [setVariable(name, "boolean", false), ...actions]);
    return setVariable(name, "boolean", true);
  }

  /** The same for actions that can be written only once the whole card is drawn. */
  deferred(write: () => DivAction[]): DivAction {
    const name = this.variable("run", "boolean", false);
    this.unwritten.push(() => this.trigger(name, [setVariable(name, "boolean", false), ...write()]));
    return setVariable(name, "boolean", true);
  }

  writeDeferred(): void {
    // Writing one may add more.
    for (const write of this.unwritten) write();
  }

  /** The keys of DivKit's card. */
  finish(): object {
    for (const slot of this.slots.values()) {
      const held = kindOf(slot.initial);
      if (slot.tag) this.declare(slot.tag, "string", held ?? "");
      for (const kind of slot.kinds)
        this.declare(slot.variable(kind), kind, kind === held ? (slot.initial as Json) : EMPTY[kind]);
    }
    const variables = [...this.variables].map(([name, { type, value }]) => this.written(name, type, value));
    if (this.start.length > 0 || this.triggers.length > 0) {
      variables.push({ name: STARTED, type: "boolean", value: 0 });
      this.trigger(`!${STARTED}`, [...this.start, setVariable(STARTED, "boolean", true)]);
    }
    const keys = { variables, variable_triggers: this.triggers, timers: this.timers };
    return Object.fromEntries(Object.entries(keys).filter(([, list]) => list.length > 0));
  }

  /** Some versions of DivKit read an initial value for expressions and some do not, so a text with one is set instead. */
  private written(name: string, type: string, value: Json): object {
    if (typeof value !== "string" || escaped(value) === value)
      return { name, type, value: type === "boolean" ? Number(value) : value };
    this.start.unshift(setVariable(name, "string", escaped(value)));
    return { name, type, value: "" };
  }
}
