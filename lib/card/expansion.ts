import { bind, type Binding, type BindFault, type Bound } from "./bind";
import { Budget, PastLimit, plainWeight, type Weight } from "./budget";
import type { CardNode, NodeOf } from "./card";
import { checkFilled, checkNode } from "./check-node";
import type { Blocks, Expanded } from "./expanded";
import { LIMITS } from "./limits";
import { defaultsOf } from "./params";
import { quote } from "./problem";
import { nodeIn, withoutSlots } from "./slots";
import { didYouMean } from "./suggest";
import { translateCard } from "./translate";
import { isRecord, own, withoutUndefined } from "./values";

/** Where in the card a node is being expanded. */
export interface Around extends Binding {
  depth: number;
  /** The ids of the blocks that are being expanded. */
  inside: readonly string[];
  /** The key of the copy that is being made. */
  prefix?: string;
}

export interface Setting {
  blocks: Blocks;
  locale: string;
  /** Whether a repeated item can be drawn. One that cannot is skipped. */
  accepts: (copy: Expanded) => boolean;
  /** What earlier expansions with the same values made of each node. */
  memory?: WeakMap<CardNode, { around: Around["scope"]; made: Expanded[]; weight: Weight }>;
}

/** One pass over a card that fills in expressions, repeats and blocks, within the card's limits. */
export class Expansion {
  private readonly budget = new Budget();
  /** Set once a limit is broken. Nothing more is expanded then, so that the refusal is quick. */
  pastLimit?: BindFault;

  constructor(private readonly setting: Setting) {}

  /** For a place that holds one node. Several copies are gathered in a column. */
  single(source: CardNode | undefined, around: Around): Expanded | undefined {
    const [first, ...more] = source ? this.nodes(source, around) : [];
    if (!first || more.length === 0) return first;
    return {
      id: first.id,
      key: `${around.prefix ?? ""}/${first.id}`,
      type: "column",
      children: [first, ...more],
    } as Expanded;
  }

  /** What a node turns into: nothing where it is hidden, and several where it repeats. */
  private nodes(source: CardNode, around: Around): Expanded[] {
    if (around.prefix !== undefined) return this.copies(source, around);
    if (this.pastLimit) return [standIn(source)];
    const { budget, setting } = this;
    const plain = plainWeight(source);
    const remembered = setting.memory?.get(source);
    const known = plain
      ? { made: [source], weight: plain }
      : remembered?.around === around.scope
        ? remembered
        : undefined;
    if (known && !budget.limitBrokenBy(known.weight, around.depth)) {
      budget.spend(known.weight, around.depth);
      return known.made;
    }
    const before = { ...budget };
    budget.deepest = around.depth;
    const made = this.guarded(source, around);
    const weight = {
      nodes: budget.nodes - before.nodes,
      bytes: budget.bytes - before.bytes,
      depth: budget.deepest - around.depth,
    };
    if (!this.pastLimit) setting.memory?.set(source, { around: around.scope, made, weight });
    budget.deepest = Math.max(budget.deepest, before.deepest);
    return made;
  }

  /** The card's own node that broke a limit carries the fault. */
  private guarded(source: CardNode, around: Around): Expanded[] {
    try {
      return this.copies(source, around);
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      this.pastLimit = { path: [], message: error.message };
      return [standIn(source, error.message)];
    }
  }

  private copies(source: CardNode, around: Around): Expanded[] {
    const key = around.prefix && `${around.prefix}/${source.id}`;
    if (!source.repeat) return this.one(source, around, key);
    const { repeat, ...template } = source;
    const { as = "item", limit = LIMITS.nodes } = repeat;
    // The list is bound as if it were a block's parameter, which takes any value, live ones included.
    const list = bind({ params: { each: repeat.each ?? "{{ }}" } }, around, () => []);
    const faults = list.faults.map((fault) => ({ ...fault, path: ["repeat", "each"] }));
    const items = Array.isArray(list.value.params.each) ? (list.value.params.each as unknown[]) : undefined;
    const each = list.live[0]?.value;
    const withItem = (index: number): Around => ({
      ...around,
      scope: { ...around.scope, [as]: items?.[index], index },
      live: each
        ? new Set([...around.live, as, "index"])
        : new Set([...around.live].filter((name) => name !== as && name !== "index")),
    });
    const empty = (): Expanded | undefined =>
      this.single(nodeIn(source, "empty"), { ...around, depth: around.depth + 1 });

    if (each && !around.design) {
      const mark = (node: Expanded): Expanded => ({
        ...node,
        each,
        readsLive: true,
        repeat: withoutUndefined({ as, limit: repeat.limit, empty: empty() }),
      });
      return this.one(template as CardNode, withItem(0), key).map(mark);
    }
    if (!items && !each && faults.length === 0)
      faults.push({ path: ["repeat", "each"], message: "This is not a list.", wanted: String(repeat.each) });
    const made: Expanded[] = [];
    for (let index = 0; index < (items?.length ?? 0) && made.length < limit; index++) {
      // On the canvas the first copy is the node itself, so that it can be selected and edited.
      const copyKey = around.design && index === 0 ? key : `${key ?? source.id}/${index}`;
      const copy = this.one(template as CardNode, { ...withItem(index), prefix: copyKey }, copyKey);
      made.push(...copy.filter((node) => around.design || this.setting.accepts(node)));
    }
    if (!around.design)
      return faults.length > 0
        ? [{ id: source.id, type: "spacer", faults }]
        : made.length > 0
          ? made
          : [empty() ?? []].flat();
    const [first, ...others] =
      made.length > 0
        ? made
        : this.one(template as CardNode, withItem(0), key).map((node) => ({ ...node, hidden: true }));
    const shown = first && {
      ...first,
      readsLive: first.readsLive || Boolean(each),
      faults: [...faults, ...(first.faults ?? [])],
    };
    return [shown ?? [], others, (made.length === 0 && empty()) || []].flat();
  }

  private one(source: CardNode, outer: Around, key: string | undefined): Expanded[] {
    const around = source.state ? withState(source, outer) : outer;
    const { children, ...keys } = withoutSlots(source);
    const bound = bind(keys as CardNode, around, checkFilled);
    const { visible, ...node } = bound.value;
    const bytes = checkNode(bound.value).bytes + (bound.reads ? JSON.stringify(bound.live).length : 0);
    this.budget.spend({ nodes: node.type === "block" ? 0 : 1, bytes, depth: 0 }, around.depth);
    const showsLive = bound.live.some(({ path }) => path[0] === "visible");
    if (visible === false && !showsLive && !around.design) return [];

    const below = { ...around, depth: around.depth + 1 };
    const fallback = this.single(nodeIn(source, "fallback"), { ...outer, depth: below.depth });
    const whole = withoutUndefined({
      ...node,
      ...(showsLive && { visible }),
      key,
      children: children?.flatMap((child) => this.nodes(child, below)),
      fallback: fallback ?? (source.fallback && "hide"),
      faults: bound.faults.length > 0 ? bound.faults : undefined,
      live: bound.live.length > 0 ? bound.live : undefined,
      readsLive: bound.reads || undefined,
      hidden: (around.design && visible === false) || undefined,
    }) as Expanded;
    return whole.type === "block" ? this.instance(whole, bound, around) : [whole];
  }

  private instance(instance: Expanded & NodeOf<"block">, bound: Bound<CardNode>, around: Around): Expanded[] {
    const { block: id = "", params: given, type: _type, live = [], faults = [], ...overrides } = instance;
    const { blocks, locale } = this.setting;
    const block = own(blocks, id);
    const refuse = (message: string): Expanded[] => [{ ...standIn(instance, message), key: instance.key }];
    if (!block) return refuse(`There is no block called ${quote(id)}.${didYouMean(id, Object.keys(blocks))}`);
    if (around.inside.includes(id)) return refuse(`The block ${quote(block.name)} contains itself.`);
    if (around.inside.length >= LIMITS.depth) throw new PastLimit("depth");

    const { root, params, state } = translateCard(block.card, locale);
    const passed = bound.live.filter(({ path }) => path[0] === "params" && path.length === 2);
    const inner: Around = {
      ...around,
      scope: { ...around.scope, params: { ...defaultsOf(params), ...given } },
      liveParams: new Map(passed.map(({ path, value }) => [String(path[1]), value])),
      inside: [...around.inside, id],
      prefix: instance.key ?? instance.id,
    };
    // A block's state belongs to each of its instances alone.
    const made = this.single(state ? { ...root, state: { ...state, ...root.state } } : root, inner);
    if (!made) return [];
    const { key: _key, ...outermost } = made;
    const overridden = ({ path: [first = "", second = ""] }: (typeof live)[number]): boolean =>
      first === "style" ? second in (overrides.style ?? {}) : first in overrides;
    const allLive = [
      ...(made.live ?? []).filter((entry) => !overridden(entry)),
      ...live.filter(({ path }) => path[0] !== "params"),
    ];
    const allFaults = [...faults, ...(made.faults ?? [])];
    const ownState = made.state || overrides.state ? { ...made.state, ...overrides.state } : undefined;
    return [
      withoutUndefined({
        ...outermost,
        ...overrides,
        style: { ...made.style, ...overrides.style },
        state: ownState,
        live: allLive.length > 0 ? allLive : undefined,
        faults: allFaults.length > 0 ? allFaults : undefined,
      }) as Expanded,
    ];
  }
}

/** A node's own state lies over that of its ancestors, for its initial values. */
function withState(source: CardNode, around: Around): Around {
  const { state } = bind({ state: source.state }, around, () => []).value;
  const above = around.scope.state;
  return { ...around, scope: { ...around.scope, state: { ...(isRecord(above) ? above : {}), ...state } } };
}

/** Holds a node's place on the canvas. */
function standIn({ id }: CardNode, message?: string): Expanded {
  return {
    id,
    type: "custom",
    component: "Cannot be shown",
    ...(message && { faults: [{ path: [], message }] }),
  };
}
