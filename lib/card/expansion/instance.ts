import type { NodeOf } from "../card";
import type { Expanded } from "../expanded";
import { LIMITS } from "../limits";
import type { Live } from "../live";
import { defaultsOf } from "../params";
import { quote } from "../problem";
import { didYouMean } from "../suggest";
import { translateCard } from "../translate";
import { own, withoutUndefined } from "../values";
import { standIn, unlessEmpty, type Around, type Expander } from "./around";
import { PastLimit } from "./budget";

/** A block node whose own expressions are filled in already. */
type Instance = Expanded & NodeOf<"block">;

/** The block's nodes, for this instance's parameters. */
export function expandInstance(pass: Expander, instance: Instance, around: Around): Expanded | undefined {
  const { blocks, locale } = pass.setting;
  const id = instance.block ?? "";
  const block = own(blocks, id);
  const refuse = (message: string): Expanded =>
    withoutUndefined({ ...standIn(instance, message), key: instance.key });
  if (!block) return refuse(`There is no block called ${quote(id)}.${didYouMean(id, Object.keys(blocks))}`);
  if (around.inside.includes(id)) return refuse(`The block ${quote(block.name)} contains itself.`);
  if (around.inside.length >= LIMITS.depth) throw new PastLimit("depth");

  const { root, params, state } = translateCard(block.card, locale);
  const passed = instance.live?.filter(({ path }) => path[0] === "params") ?? [];
  const inner: Around = {
    ...around,
    scope: { ...around.scope, params: { ...defaultsOf(params), ...instance.params } },
    // In a screen, `params` is live. Here it is the block's.
    live: new Set([...around.live].filter((name) => name !== "params")),
    liveParams: new Map(passed.map(({ path, value }) => [String(path[1]), value])),
    inside: [...around.inside, id],
    prefix: instance.key ?? instance.id,
  };
  // A block's state belongs to each of its instances alone.
  const outermost = pass.single(state ? { ...root, state: { ...state, ...root.state } } : root, inner);
  return outermost && overlay(outermost, instance);
}

/** The instance's own keys win over those of the block's outermost node, and its style does so key by key. */
function overlay({ key: _key, ...outermost }: Expanded, instance: Instance): Expanded {
  const { type: _type, block: _block, params: _params, live = [], faults = [], ...overrides } = instance;
  const ownLive = live.filter(({ path }) => path[0] !== "params");
  const overridden = ({ path: [key = "", styleKey = ""] }: Live): boolean =>
    key === "style" ? styleKey in (overrides.style ?? {}) : key in overrides;
  return withoutUndefined({
    ...outermost,
    ...overrides,
    style: { ...outermost.style, ...overrides.style },
    state: (outermost.state ?? overrides.state) && { ...outermost.state, ...overrides.state },
    live: unlessEmpty([...(outermost.live ?? []).filter((entry) => !overridden(entry)), ...ownLive]),
    faults: unlessEmpty([...faults, ...(outermost.faults ?? [])]),
  }) as Expanded;
}
