import type { State } from "../../../../card/behaviour";
import { own } from "../../../../card/values";
import type { Expression, Literal } from "../../../../expression/tree";
import type { Code } from "./code";
import { compile, type Names } from "./expression";
import type { Client } from "./functions";
import type { Program } from "./program";
import { FIELDS, LIST_REACH, type Slot } from "./state";
import { isTrue, MISSING, valueOf, type Value } from "./value";

interface Shared {
  program: Program;
  client: Client;
  /** The slots that code has read since this was last emptied. */
  reads: Set<Slot>;
  /** Takes a sentence on where code may give another result than ours. */
  warn(message: string): void;
}

/** What a part of the card can read. Every copy of a node is written out, so its own state is just more variables. */
export class Scope implements Names {
  constructor(
    readonly shared: Shared,
    /** The slots of the nodes around, by key. */
    private readonly slots: Record<string, Slot> = {},
    /** The items and indexes of the live repeats around. */
    readonly names: Record<string, () => Value> = {},
    /** The fields of the forms around. */
    readonly fields: (name: string) => Value = () => MISSING,
  ) {}

  get client(): Client {
    return this.shared.client;
  }

  withState(state: State | undefined): Scope {
    if (!state) return this;
    const { program } = this.shared;
    const prefix = program.name("node");
    const slots = Object.entries(state).map(([key, initial]) => [
      key,
      program.slot(`${prefix}_${key}`, initial),
    ]);
    return new Scope(this.shared, { ...this.slots, ...Object.fromEntries(slots) }, this.names, this.fields);
  }

  withNames(names: Scope["names"]): Scope {
    return new Scope(this.shared, this.slots, { ...this.names, ...names }, this.fields);
  }

  withFields(fields: Scope["fields"]): Scope {
    return new Scope(this.shared, this.slots, this.names, fields);
  }

  field(name: string): Value {
    this.shared.reads.add(FIELDS);
    return this.fields(name);
  }

  slot(key: string): Slot {
    return own(this.slots, key) ?? this.shared.program.cardSlot(key);
  }

  read(slot: Slot): Value {
    this.shared.reads.add(slot);
    return { ...slot.read(), reach: () => (slot.capacity <= 100 ? slot.capacity : this.reach()) };
  }

  state(key: string): Value {
    return this.read(this.slot(key));
  }

  named(name: string): Value {
    return own(this.names, name)?.() ?? (name === "host" ? valueOf("dict", "host") : MISSING);
  }

  constant(value: Literal & object): Value {
    return this.shared.program.constant(value);
  }

  reach(): number {
    this.warn(`DivKit looks through only the first ${LIST_REACH} items of a live list.`);
    return LIST_REACH;
  }

  warn(message: string): void {
    this.shared.warn(message);
  }

  value(expression: Expression): Value {
    return compile(expression, this);
  }

  condition(expression: Expression): Code {
    return isTrue(this.value(expression));
  }
}
