import { actionsIn } from "../../card/action-lists";
import type { Card, CardNode } from "../../card/card";
import { idMaker } from "../../card/ids";
import { isContainer } from "../../card/nodes";
import { lowestVersion } from "../../card/schema-version";
import { mapBranches, walk } from "../../card/tree";
import { completed, withCompleteLinks } from "./complete";
import type { LooseCard, LooseNode } from "./importer";
import { repairEnvelope, repairNode, storable } from "./repair";
import { tidy } from "./tidy";

/** Makes a card of what an importer read. Only its size can still be at fault. */
export function finishCard(loose: LooseCard): Card {
  const { source } = loose.root;
  const envelope = withCompleteLinks(repairEnvelope(loose, source), source);
  const top = isContainer(loose.root) ? loose.root : source.node("column", { children: [loose.root] });
  const repaired = repairTree(top);
  const root = withIds(tidy(repaired, targetsIn(envelope, repaired)));
  return { ...envelope, schemaVersion: lowestVersion({ ...envelope, root }), root };
}

/** A node without a wish for its id has an empty one until the tree is tidy, so that numbers are not skipped. */
function repairTree(loose: LooseNode): CardNode {
  const id = storable((loose.id ?? "").replace(/[/\s]+/g, "-").slice(0, 90));
  const node = { ...withCompleteLinks(repairNode(completed(loose)), loose.source), id };
  if (node.children) return { ...node, children: (loose.children ?? []).map(repairTree) };
  if (loose.children?.length) loose.source.leftOut(`A card's ${loose.type} cannot hold other nodes.`);
  return node;
}

function targetsIn(envelope: object, root: CardNode): Set<string> {
  const targets = new Set<string>();
  const collect = (holder: object): void => {
    for (const [action] of actionsIn(holder))
      if ("target" in action && action.target) targets.add(action.target);
  };
  collect(envelope);
  walk(root, collect);
  return targets;
}

/** The first node that wishes for an id gets it. */
function withIds(root: CardNode): CardNode {
  const unclaimed = new Set<string>();
  walk(root, ({ id }) => id && unclaimed.add(id));
  const makeId = idMaker(new Set(unclaimed));
  const name = ({ id: wish, type, children, ...keys }: CardNode): CardNode => {
    const id = unclaimed.delete(wish) ? wish : makeId(wish || type);
    return mapBranches({ id, type, ...keys, ...(children && { children }) } as CardNode, name);
  };
  return name(root);
}
