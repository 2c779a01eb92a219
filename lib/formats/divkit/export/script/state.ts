import type { Json } from "../../../../card/values";
import { choice, FAIL, type Code } from "./code";
import { byKind, kindOf, kindsOf, valueOf, type Kind, type Value } from "./value";

export const EMPTY: Record<Kind, Json> = { string: "", number: 0, boolean: false, array: [], dict: {} };

/** How far a list is searched when its length has no known bound. */
export const LIST_REACH = 24;

/**
 * One key of the state. A DivKit variable has one type for life, so a key that may change kind or be missing is
 * a variable for each kind, and one more that names the kind that it has now.
 */
export class Slot {
  readonly kinds = new Set<Kind>();
  /** Goes up when a write shows that the key can hold more than was thought. Code written before then is wrong. */
  revision = 0;
  private optional = false;
  private whole = true;
  private longest = 0;
  private readonly additions = new Set<unknown>();

  constructor(
    readonly name: string,
    readonly initial: Json | undefined,
  ) {
    const kind = kindOf(initial);
    this.admit({
      as: kind ? { [kind]: "" } : {},
      sure: Boolean(kind),
      whole: Number.isInteger(initial),
      fixed: initial,
    });
    this.revision = 0;
  }

  /** The variable that names the kind, if there is need of one. */
  get tag(): string | undefined {
    return this.optional ? `kind_${this.name}` : undefined;
  }

  /** The most items that it can hold as a list. */
  get capacity(): number {
    return this.longest + this.additions.size;
  }

  variable(kind: Kind): string {
    return this.optional ? `${kind}_${this.name}` : this.name;
  }

  is(kind: Kind): Code {
    return this.tag ? `(${this.tag} == '${kind}')` : `${this.kinds.has(kind)}`;
  }

  read(): Value {
    const [only] = this.kinds;
    if (only && !this.optional) return valueOf(only, this.name, true, this.whole);
    const as = byKind((kind) =>
      this.kinds.has(kind) ? choice(this.is(kind), this.variable(kind), FAIL) : undefined,
    );
    return { as, whole: this.whole };
  }

  /** Makes room for a value that is written into it. */
  admit(value: Value): void {
    this.revise(() => {
      for (const kind of kindsOf(value)) this.kinds.add(kind);
      this.optional ||= !value.sure || this.kinds.size > 1;
      this.whole &&= value.as.number === undefined || Boolean(value.whole);
      if (value.as.array !== undefined)
        this.longest = Math.max(this.longest, Array.isArray(value.fixed) ? value.fixed.length : Infinity);
    });
  }

  /** Makes room for an edit of a list or a dictionary, which makes one where the key is missing. */
  admitKind(kind: "array" | "dict"): void {
    this.admit({ ...valueOf(kind, "", true), fixed: EMPTY[kind] });
  }

  /** Makes room for one more item, which is added only where the list lacks it. */
  admitItem(item: Json): void {
    this.revise(() => this.additions.add(item));
  }

  private revise(change: () => void): void {
    const shape = (): string => `${this.kinds.size} ${this.optional} ${this.whole} ${this.capacity}`;
    const before = shape();
    change();
    if (shape() !== before) this.revision++;
  }
}

/** A value about which nothing is known. */
export const ANYTHING: Value = { as: byKind((kind) => `(kind == '${kind}' ? ${kind} : ${FAIL})`) };

/** Stands for every field, among the slots that an action reads or writes. */
export const FIELDS = new Slot("fields", undefined);
