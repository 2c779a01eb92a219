import { parseTemplate } from "../expression/parse";
import { pathsIn } from "../expression/tree";
import { ACTIONS } from "./action";
import { actionsIn } from "./action-lists";
import type { Card, CardNode } from "./card";
import type { Expanded } from "./expanded";
import { LIVE_NAMES } from "./live";
import { definitionOf } from "./nodes";
import { mapTemplates } from "./templates";
import { walk } from "./tree";

/** A reason for needing more than schema version 1. */
export interface Need {
  version: number;
  /** Such as "a countdown", for sentences about it. */
  what: string;
}

const KEYS = { onLongPress: "a long press", onVisible: "actions on being seen", state: "state of its own" };

function actionNeeds(holder: object): Need[] {
  return actionsIn(holder).map(([{ type }]) => ({
    version: ACTIONS[type].schemaVersion,
    what: `the action “${ACTIONS[type].label}”`,
  }));
}

/** What a node's type, keys and actions need, apart from its expressions. */
function structuralNeeds(node: CardNode): Need[] {
  const { schemaVersion, label } = definitionOf(node.type);
  const needs = [
    { version: schemaVersion, what: `the ${label.toLowerCase()}` },
    ...Object.entries(KEYS).flatMap(([key, what]) => (key in node ? { version: 2, what } : [])),
    ...(node.style?.transition ? [{ version: 2, what: "a transition" }] : []),
    ...actionNeeds(node),
  ];
  return needs.filter(({ version }) => version > 1);
}

/** Every path that a node's own expressions read. Those that cannot be parsed are left out. */
export function pathsReadBy(holder: object): string[][] {
  const paths: string[][] = [];
  mapTemplates(holder, (text) => {
    try {
      for (const part of parseTemplate(text)) if (typeof part === "object") paths.push(...pathsIn(part));
    } catch {
      // Reported where the node is filled in.
    }
    return text;
  });
  return paths;
}

const LIVE_NEED: Need = { version: 2, what: "a live value" };
const FLOW_NEED: Need = { version: 3, what: "a field's value or a reply" };

/** Why a node as it is written needs more than schema version 1. The nodes inside it have needs of their own. */
export function needsOf(node: CardNode): Need[] {
  const roots = pathsReadBy(node).map(([root = ""]) => root);
  const live = roots.some((root) => LIVE_NAMES.has(root));
  const flow = roots.includes("form") || roots.includes("result");
  return [...structuralNeeds(node), ...(flow ? [FLOW_NEED] : live ? [LIVE_NEED] : [])];
}

/** The same for an expanded node, in which braces are only text. */
export function expandedNeeds(node: Expanded): Need[] {
  return [...structuralNeeds(node), ...(node.readsFlow ? [FLOW_NEED] : node.readsLive ? [LIVE_NEED] : [])];
}

/** Watchers and timers belong to the whole card, so its root needs what they need. */
export function cardNeeds({ watch, timers }: Card): Need[] {
  if (!watch && !timers) return [];
  const flow = pathsReadBy({ watch, timers }).some(([root]) => root === "form" || root === "result");
  return [
    ...(watch?.length ? [{ version: 2, what: "a watcher" }] : []),
    ...(timers?.length ? [{ version: 2, what: "a timer" }] : []),
    ...actionNeeds({ watch, timers }).filter(({ version }) => version > 2),
    ...(flow ? [FLOW_NEED] : []),
  ];
}

/** An app that cannot open screens does without them, so they bear only on the card's target. */
export function screenNeeds({ screens = {} }: Card): Need[] {
  return Object.keys(screens).length > 0 ? [{ version: 3, what: "a screen" }] : [];
}

export function versionOf(needs: Need[]): number {
  return needs.reduce((highest, { version }) => Math.max(highest, version), 1);
}

/** The lowest target at which a card can be published. */
export function lowestVersion(card: Card): number {
  let version = versionOf([...cardNeeds(card), ...screenNeeds(card)]);
  walk(card.root, (node) => (version = Math.max(version, versionOf(needsOf(node)))));
  return version;
}
