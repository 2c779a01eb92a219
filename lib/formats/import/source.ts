import { describe } from "../../card/explain";
import { LIMIT_MESSAGES, LIMITS } from "../../card/limits";
import type { NodeType } from "../../card/nodes";
import { formatPath, quote } from "../../card/problem";
import { isRecord, own, type Json } from "../../card/values";
import { ImportError, type LooseKeys, type LooseNode } from "./importer";
import { Report } from "./report";

/** Tidying removes wrappers, so a file may be some way past a card's limits and still fit. */
const MOST = { nodes: LIMITS.nodes * 3, depth: LIMITS.depth * 6, bytes: LIMITS.bytes * 4, steps: 5_000_000 };

/** One import's report, and what it has used up. */
interface Job {
  report: Report;
  nodes: number;
  bytes: number;
  steps: number;
}

interface Place {
  step: string | number;
  parent?: Place;
}

/**
 * A value of the file, with its place. Reading is lenient: what is missing gives undefined, and so does a value
 * of the wrong kind, with a note. Every step counts towards the limits, so cycles and template bombs end quickly.
 */
export class Source {
  private asked?: string[];

  private constructor(
    readonly value: unknown,
    private readonly job: Job,
    private readonly place: Place | undefined,
    private readonly depth: number,
  ) {
    if (depth > MOST.depth) this.refuse("depth");
    this.spend(1);
  }

  static of(json: unknown, report = new Report()): Source {
    return new Source(json, { report, nodes: 0, bytes: 0, steps: 0 }, undefined, 0);
  }

  get path(): string {
    const steps = [];
    for (let place = this.place; place; place = place.parent) steps.push(place.step);
    return formatPath(steps.reverse());
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** The value under a key. Of several spellings, the first that is there. */
  at(key: string, ...spellings: string[]): Source {
    // Most keys that an importer asks for are inside something that is not there.
    if (this.value === undefined) return this;
    const record = isRecord(this.value) ? this.value : {};
    const found = (own(record, key) ?? null) === null && spellings.find((name) => own(record, name) != null);
    this.ignore(key, ...spellings);
    return this.step(found || key, own(record, found || key));
  }

  /** A list's items. Any other value is a list of one, and a missing one of none. */
  items(): Source[] {
    if (!Array.isArray(this.value)) return this.exists ? [this] : [];
    return this.value.map((item, index) => this.step(index, item)).filter((item) => item.exists);
  }

  entries(): [key: string, value: Source][] {
    return isRecord(this.value) ? Object.keys(this.value).map((key) => [key, this.at(key)]) : [];
  }

  /** Another part of the file that this one refers to, such as a component. It nests from here. */
  follow(target: Source): Source {
    return new Source(target.value, this.job, target.place, this.depth + 1);
  }

  /** A value that was worked out from this one, and is reported in its place. A Source inside it keeps its own. */
  as(value: unknown): Source {
    return new Source(value, this.job, this.place, this.depth + 1);
  }

  text(): string | undefined {
    const { value } = this;
    if (typeof value === "number" || typeof value === "boolean") return String(value);
    if (typeof value !== "string") return this.unusable("text");
    if ((this.job.bytes += value.length) > MOST.bytes) this.refuse("bytes");
    return value;
  }

  /** A number, also where it is written as a text. */
  number(): number | undefined {
    const number = typeof this.value === "string" && this.text()?.trim() ? Number(this.value) : this.value;
    return typeof number === "number" && Number.isFinite(number) ? number : this.unusable("a number");
  }

  /** True or false, also where it is written as a text, 1 or 0. */
  flag(): boolean | undefined {
    const word = typeof this.value === "object" ? "" : String(this.value);
    return (
      /^(?:true|1)$/i.test(word) || (/^(?:false|0)$/i.test(word) ? false : this.unusable("true or false"))
    );
  }

  /** What the table holds for this value. */
  pick<T>(table: Readonly<Record<string, T>>): T | undefined {
    const word = this.text();
    if (word === undefined || Object.hasOwn(table, word)) return word === undefined ? undefined : table[word];
    return this.leftOut(`A card has nothing like ${quote(word)}.`);
  }

  /** A copy of a free-form value, such as an action's payload. */
  data(): Json | undefined {
    if (Array.isArray(this.value)) return this.value.map((item, at) => this.step(at, item).data() ?? null);
    if (isRecord(this.value))
      return Object.fromEntries(this.entries().map(([key, item]) => [key, item.data() ?? null]));
    return typeof this.value === "string" ? this.text() : (this.value as Json | undefined);
  }

  /** Makes a node that stands for this value. */
  node(type: NodeType, keys: LooseKeys = {}): LooseNode {
    if (++this.job.nodes > MOST.nodes) this.refuse("nodes");
    return { ...keys, type, source: this };
  }

  approximated(message: string): undefined {
    return void this.job.report.add("approximated", this, message);
  }

  leftOut(message: string): undefined {
    return void this.job.report.add("left out", this, message);
  }

  /** Marks keys that make no difference to the card, so that `reportUnread` passes over them. */
  ignore(...keys: string[]): void {
    (this.asked ??= []).push(...keys);
  }

  /** Reports each key that `at` was never asked for, so that nothing is dropped in silence. */
  reportUnread(): void {
    const asked = new Set(this.asked);
    for (const [key, value] of isRecord(this.value) ? Object.entries(this.value) : []) {
      const unread = asked.has(key) ? undefined : this.step(key, value);
      if (unread?.items().length) unread.leftOut(`A card has nothing like ${quote(key)}.`);
    }
  }

  /** Counts work that the number of values read does not show. One step is about as much as reading one. */
  spend(steps: number): void {
    if ((this.job.steps += steps) > MOST.steps)
      throw new ImportError(`This file expands to too much. ${LIMIT_MESSAGES.nodes}`, "", "nodes");
  }

  /** Ends the import. */
  fail(message: string): never {
    throw new ImportError(message, this.path);
  }

  private step(step: string | number, value: unknown): Source {
    if (value instanceof Source) return this.follow(value);
    return new Source(value, this.job, { step, parent: this.place }, this.depth + 1);
  }

  private unusable(wanted: string): undefined {
    return this.exists ? this.leftOut(`This should be ${wanted}, not ${describe(this.value)}.`) : undefined;
  }

  private refuse(limit: keyof typeof LIMITS): never {
    throw new ImportError(LIMIT_MESSAGES[limit], "", limit);
  }
}
