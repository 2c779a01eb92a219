import { pathsIn, type Expression } from "../expression/tree";
import { isField, nameOfField, RULE_KEYS, type FieldRule } from "../form/rule";
import type { DeliveredNode } from "../resolve/delivered";
import type { PlannedField } from "./plan";

interface Found {
  node: DeliveredNode & FieldRule;
  conditions: Expression[];
  /** The app decides whether it is there, as it does for a loading state or another screen. */
  unsure: boolean;
}

/** A delivered node's children, and the empty state of its live list. */
export function nodesInside({ children = [], repeat }: DeliveredNode): DeliveredNode[] {
  return repeat?.empty ? [...children, repeat.empty] : children;
}

function findFields(node: DeliveredNode, around: Omit<Found, "node">): Found[] {
  const own = node.live?.filter(({ path }) => path[0] === "visible").map(({ value }) => value) ?? [];
  const here = {
    conditions: [...around.conditions, ...own],
    unsure: around.unsure || node.type === "remote" || node.repeat !== undefined,
  };
  if (isField(node)) return [{ node: node as Found["node"], ...here }];
  return node.type === "form" ? [] : nodesInside(node).flatMap((child) => findFields(child, here));
}

/**
 * The fields that are submitted together: those in `sure` and `unsure` that are in no form below them.
 * A rule that follows state, or another form, is the app's alone to check.
 */
export function planFields(sure: DeliveredNode[], unsure: DeliveredNode[] = []): PlannedField[] {
  const found = [
    ...sure.flatMap((node) => findFields(node, { conditions: [], unsure: false })),
    ...unsure.flatMap((node) => findFields(node, { conditions: [], unsure: true })),
  ];
  const names = new Set(found.map(({ node }) => nameOfField(node)));
  const isKnown = (tree: Expression): boolean =>
    pathsIn(tree).every(([root, name = ""]) => root === "form" && names.has(name));

  return found.map(({ node, conditions, unsure }) => {
    const live = node.live?.filter(({ path }) => RULE_KEYS.includes(path[0] as keyof FieldRule)) ?? [];
    const unknown = new Set(live.filter(({ value }) => !isKnown(value)).map(({ path }) => path[0]));
    const keys = RULE_KEYS.filter((key) => node[key] !== undefined && !unknown.has(key));
    const rule = Object.fromEntries(keys.map((key) => [key, node[key]])) as unknown as FieldRule;
    const [known, when] = [live.filter(({ path }) => !unknown.has(path[0])), conditions.filter(isKnown)];
    return {
      rule,
      ...(known.length > 0 && { live: known }),
      ...(when.length > 0 && { when }),
      ...((unsure || when.length < conditions.length || unknown.has("disabled")) && { optional: true }),
    };
  });
}
