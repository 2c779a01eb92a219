import { actionsIn } from "../../../card/action-lists";
import { makesRequest } from "../../../card/connect";
import type { DeliveredAction, Live } from "../../../card/live";
import { quote } from "../../../card/problem";
import { schemeOf } from "../../../card/url";
import { resultsOf } from "../../../expression/fold";
import { pathsIn, type Expression } from "../../../expression/tree";
import type { DeliveredCard, DeliveredNode } from "../../../resolve/delivered";
import { lacksFlow, lacksFlowAction } from "../../flows";
import {
  CARD_ACTIONS,
  FLOW_ACTIONS,
  isSealed,
  lacksInField,
  lacksInRequest,
  LIVE_IN_FIELDS,
} from "./form/limits";
import { percentageOf } from "./live";
import { isColor } from "./paint";
import { Inexpressible } from "./script/code";
import { compile, type Names } from "./script/expression";
import { ANYTHING, LIST_REACH } from "./script/state";
import { kindOf, valueOf, type Kind } from "./script/value";

/** Each copy of a live repeat is written out. */
const MOST_COPIES = 50;

const LIVE_KEYS = /^(?:text|text\.\d+\.text|label|tab|visible|icon|drawing|disabled|value|max|ended|tint)$/;
const LIVE_STYLE =
  /^(?:style\.(?:opacity|fontWeight|border\.width)|(?:text\.\d+\.)?style\.(?:strike|underline))$/;
const LIVE_COLORS = /^(?:style\.(?:background|border\.color)|(?:text\.\d+\.)?style\.color)$/;
const LIVE_SIZES = /^style\.(?:width|height)$/;
const LIVE_IN_ACTIONS = /^(?:url|text|key|index|value|params(?:\..*)?|items\.\d+\.text)$/s;

/** Whether the exported node follows this live value. */
export function isFollowed({ path, value }: Live, node: DeliveredNode): boolean {
  const at = path.join(".");
  const results = resultsOf(value).filter((result) => result !== null);
  const numeric = value.op !== "text" && results.every((result) => typeof result === "number");
  if (at === "text") return !results.some(Array.isArray);
  if (LIVE_COLORS.test(at)) return results.every(isColor);
  if (LIVE_SIZES.test(at))
    return Boolean(percentageOf(value)) || (numeric && typeof node.style?.[path[1] as "width"] === "number");
  if (at === "style.radius") return numeric;
  if (LIVE_IN_FIELDS.test(at)) return true;
  return LIVE_KEYS.test(at) || LIVE_STYLE.test(at) || (at === "src" && node.type === "image");
}

/** Looks that keep their first value are a note. Content and sizes that would are a refusal. */
const isCosmetic = ({ path }: Live): boolean => path.includes("style") && !LIVE_SIZES.test(path.join("."));

const UNKNOWN: Names = {
  client: { locale: "en", language: "en" },
  state: () => ANYTHING,
  field: () => ANYTHING,
  named: () => ANYTHING,
  constant: (value) => valueOf(kindOf(value) as Kind, "data", true),
  reach: () => LIST_REACH,
  warn() {},
};

function lacksInTrees(trees: (Expression | undefined)[]): string | undefined {
  try {
    for (const tree of trees) if (tree) compile(tree, UNKNOWN);
    return undefined;
  } catch (error) {
    if (error instanceof Inexpressible) return error.message;
    throw error;
  }
}

function lacksInAction(action: DeliveredAction): string | undefined {
  const live = (action.live ?? []).filter((each) => !isSealed(action, each));
  const named = action.type === "emit" || action.type === "track";
  const stiff = live
    .map(({ path }) => path.join("."))
    .find((at) => !LIVE_IN_ACTIONS.test(at) && !(named && at === "name"));
  if (stiff) return `a live ${quote(stiff)} in an action`;
  if (makesRequest(action)) return lacksInRequest(action) ?? lacksInTrees([action.if]);
  if (action.type === "open" && schemeOf(action.url ?? "") === "div-action")
    return "a link with the scheme div-action";
  if ("path" in action && (action.path ?? "").split(".").length > (action.type === "set" ? 2 : 1))
    return `a change as deep in the state as ${quote(action.path ?? "")}`;
  if (
    action.type === "insert" &&
    (action.value ?? null) === null &&
    !live.some(({ path }) => path[0] === "value")
  )
    return "an empty item in a list";
  return lacksInTrees([action.if, ...live.map(({ value }) => value)]);
}

const isMenu = ({ type }: DeliveredAction): boolean => type === "menu";

export function lacks(node: DeliveredNode): string | undefined {
  const { live = [], repeat } = node;
  const flow = lacksFlow(node, FLOW_ACTIONS) ?? lacksInField(node);
  if (flow) return flow;
  const stiff = live.find((each) => !isFollowed(each, node) && !isCosmetic(each));
  if (stiff) return `a live ${quote(stiff.path.join("."))} of this kind`;
  const hides = live.some(({ path }) => path[0] === "visible");
  if (repeat && (repeat.limit ?? Infinity) > MOST_COPIES)
    return `a live list without a limit of ${MOST_COPIES} or less`;
  if (repeat && hides) return "a live list that is filtered";
  if (node.tab !== undefined && (repeat ?? hides)) return "a tab that comes and goes";

  const actions = actionsIn(node).map(([action]) => action as DeliveredAction);
  const offered = [node.onTap, node.onLongPress].filter((list) => list?.length === 1 && list.every(isMenu));
  if (actions.filter(isMenu).length > offered.length)
    return "a menu that is not the only action of a tap or long press";
  const followed = live.filter((each) => isFollowed(each, node) && each.path[0] !== "drawing");
  return (
    actions.map(lacksInAction).find(Boolean) ??
    lacksInTrees([repeat?.each, ...followed.map(({ value }) => value)])
  );
}

type Watchers = NonNullable<DeliveredCard["watch"]>;

/** We stop watchers that keep setting each other off. In DivKit they would hang the app. */
function mayLoop(watchers: Watchers): boolean {
  const setsOff = (from: Watchers[number], to: Watchers[number]): boolean => {
    const read = pathsIn(to.when).flatMap(([name, key]) => (name === "state" ? [key] : []));
    const writes = (from.do ?? []).filter(
      (action) => "path" in action && read.includes(action.path?.split(".")[0]),
    );
    return writes.length > (from === to && to.mode !== "whileTrue" ? 1 : 0);
  };
  const edges = new Map(watchers.map((from) => [from, watchers.filter((to) => setsOff(from, to))]));
  // Those that set off none of the rest are dropped until only loops are left.
  for (let before = Infinity; edges.size < before;) {
    before = edges.size;
    for (const [from, others] of edges) if (!others.some((to) => edges.has(to))) edges.delete(from);
  }
  return edges.size > 0;
}

export function lacksInCard({
  watch = [],
  timers = [],
}: Omit<DeliveredCard, "root" | "schemaVersion">): string | undefined {
  const actions = actionsIn({ watch, timers }).map(([action]) => action as DeliveredAction);
  const flow = lacksFlowAction({ watch, timers }, CARD_ACTIONS);
  if (flow) return flow;
  if (actions.some(isMenu)) return "a menu that opens by itself";
  if (mayLoop(watch)) return "watchers that may keep setting each other off";
  return actions.map(lacksInAction).find(Boolean) ?? lacksInTrees(watch.map(({ when }) => when));
}
