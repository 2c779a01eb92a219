import { mapActions } from "../card/action-lists";
import { makesRequest, SEALED_KEYS, withoutSealedKeys } from "../card/connect";
import type { Live, SealedRequest } from "../card/live";
import { withoutUndefined } from "../card/values";
import { pathOf, type Expression } from "../expression/tree";
import { nameOfField } from "../form/rule";
import type { DeliveredCard, DeliveredNode } from "../resolve/delivered";
import { nodesInside, planFields } from "./fields";
import type { Plan, PlannedField } from "./plan";

/** A node or an action, whose request is still in its ordinary keys or is already in `request`. */
type Holder = Omit<Plan, "kind"> & { type: string; target?: string; request?: SealedRequest };

/** Where a node or an action is. */
interface Site {
  node?: DeliveredNode;
  form?: DeliveredNode;
}

function mapNode(node: DeliveredNode, outer: DeliveredNode | undefined, change: Change): DeliveredNode {
  const site = { node, form: node.type === "form" ? node : outer };
  const inner = (child: DeliveredNode): DeliveredNode => mapNode(child, site.form, change);
  const own = mapHolders(node, site, change);
  return withoutUndefined({
    ...(makesRequest(own) ? (change(own as Holder, site) as DeliveredNode) : own),
    children: node.children?.map(inner),
    repeat: node.repeat?.empty ? { ...node.repeat, empty: inner(node.repeat.empty) } : node.repeat,
  });
}

type Change = (holder: Holder, site: Site) => object;

function mapHolders<T extends object>(holder: T, site: Site, change: Change): T {
  return mapActions(holder, (action) => (makesRequest(action) ? change(action as Holder, site) : action));
}

/** The card with `change` applied to every node and action that can make a request. */
function mapRequests(card: DeliveredCard, change: Change): DeliveredCard {
  const screens = Object.entries(card.screens ?? {}).map(([name, screen]) => [
    name,
    { ...screen, root: mapNode(screen.root, undefined, change) },
  ]);
  return {
    ...mapHolders(card, {}, change),
    root: mapNode(card.root, undefined, change),
    ...(card.screens && { screens: Object.fromEntries(screens) }),
  };
}

/**
 * Takes out of the trees what only the app knows. The rest, with all that the server filled in, is sealed.
 * A submit's own `fields` stay, to be read from the checked answers: as inputs they would escape their rules.
 */
function splitInputs(live: Live[], fields?: PlannedField[]): { live: Live[]; inputs: Expression[] } {
  const inputs = new Map<string, Expression>();
  const split = (tree: Expression): Expression => {
    const [root, name] = pathOf(tree) ?? [];
    if (root === "form" && fields?.some(({ rule }) => name === undefined || name === nameOfField(rule)))
      return tree;
    const key = root && JSON.stringify(tree);
    if (!key) return "args" in tree ? { ...tree, args: tree.args.map(split) } : tree;
    if (!inputs.has(key)) inputs.set(key, tree);
    const index: Expression = { op: "value", value: [...inputs.keys()].indexOf(key) };
    return { op: "get", args: [{ op: "name", name: "input" }, index] };
  };
  return {
    live: live.map(({ path, value }) => ({ path, value: split(value) })),
    inputs: [...inputs.values()],
  };
}

function formsIn(node: DeliveredNode): DeliveredNode[] {
  return [...(node.type === "form" ? [node] : []), ...nodesInside(node).flatMap(formsIn)];
}

/** A submit sends the form that it names, else the one that it is in, else the fields that are in none. */
function formOf(card: DeliveredCard, { target }: Holder, site: Site): Pick<Plan, "form" | "fields"> {
  const screens = Object.values(card.screens ?? {}).map(({ root }) => root);
  const named = target !== undefined && target !== site.form?.id;
  const form = named ? [card.root, ...screens].flatMap(formsIn).find(({ id }) => id === target) : site.form;
  if (form) return { form: form.id, fields: planFields(form.children ?? []) };
  return { fields: named ? [] : planFields([card.root], screens) };
}

/**
 * Moves each request of a resolved card into `request`, as the text of its plan and the inputs that it needs.
 * The server seals that text before an app gets it.
 */
export function planRequests(card: DeliveredCard): DeliveredCard {
  return mapRequests(card, (holder, site) => {
    const {
      type,
      live: all = [],
      connector,
      method,
      path,
      query,
      body,
      pick,
      paging,
      searchParam,
      nodes,
    } = holder;
    const isSealed = (entry: Live): boolean => SEALED_KEYS.includes(String(entry.path[0]));
    const submitted = type === "submit" ? formOf(card, holder, site) : undefined;
    const { live, inputs } = splitInputs(all.filter(isSealed), submitted?.fields);
    const others = all.filter((entry) => !isSealed(entry));
    const plan: Plan = {
      ...{ kind: type as Plan["kind"], node: site.node?.id, connector, method, path, query, body, pick },
      ...{ paging, searchParam, nodes, live: live.length > 0 ? live : undefined },
      ...submitted,
    };
    return withoutUndefined({
      ...withoutSealedKeys(holder),
      live: others.length > 0 ? others : undefined,
      paged: paging && true,
      request: connector || type === "submit" ? { sealed: JSON.stringify(plan), inputs } : undefined,
    });
  });
}

/** The card with each plan's text replaced. Only a card of schema version 3 can have one. */
export function sealRequests(card: DeliveredCard, seal: (plan: string) => string): DeliveredCard {
  if (card.schemaVersion < 3) return card;
  return mapRequests(card, ({ request, ...holder }) =>
    request ? { ...holder, request: { ...request, sealed: seal(request.sealed) } } : holder,
  );
}
