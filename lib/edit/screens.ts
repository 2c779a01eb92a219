import type { Action } from "../card/action";
import { actionsIn, mapActions } from "../card/action-lists";
import { blocksReachedFrom } from "../card/blocks";
import type { Card, CardNode } from "../card/card";
import type { Blocks } from "../card/expanded";
import { idMaker, idsIn } from "../card/ids";
import { rootOf, walkCard, type Screen } from "../card/screens";
import { setValue } from "../card/set-value";
import { nameOf } from "../card/tree";
import { own } from "../card/values";
import { labelOfPath } from "../expression/describe";
import { hasTemplate } from "../expression/parse";
import { copyNodes } from "./create";
import { withOwnFieldNames } from "./fields";
import { placesIn } from "./locate";
import { copyTranslations, dropOrphanTranslations } from "./references";
import { followName, mapHolders, unusedName, withKey } from "./rename";

/** productDetails as "Product details", and screen2 as "Screen 2". */
export function screenLabel(name: string | undefined): string {
  return name === undefined ? "Main" : labelOfPath(name).replace(/(\p{L})(\d+)$/u, "$1 $2");
}

/** What to call a node in a list that covers every screen. */
export function nameOnScreen(node: CardNode, screen: string | undefined): string {
  return screen === undefined ? nameOf(node) : `${screenLabel(screen)} › ${nameOf(node)}`;
}

export function hasScreen(card: Card, name: string): boolean {
  return Object.hasOwn(card.screens ?? {}, name);
}

export function freeScreenName(card: Card, like = "screen2"): string {
  return unusedName(like, (name) => hasScreen(card, name));
}

function withScreen(card: Card, name: string, screen: Screen | undefined): Card {
  return setValue(card, ["screens", name], screen) as Card;
}

/** A new screen has an app bar, which is its way back, and a place for what it shows. */
export function addScreen(card: Card, name: string): Card {
  const makeId = idMaker(idsIn(card));
  const children: CardNode[] = [
    { id: makeId("appBar"), type: "appBar", text: screenLabel(name) },
    { id: makeId("content"), type: "column", style: { padding: 16, gap: 12 }, children: [] },
  ];
  const root: CardNode = {
    id: makeId("screen"),
    type: "column",
    style: { background: "$surface" },
    children,
  };
  return withScreen(card, name, { root });
}

/** Copies a screen, or without `from` the main one, with its translations. */
export function duplicateScreen(card: Card, from: string | undefined, name: string): Card {
  const copies = new Map<string, string>();
  const source = rootOf(card, from);
  const [root = source] = copyNodes([source], idMaker(idsIn(card)), copies);
  const copied = withScreen(card, name, { ...own(card.screens ?? {}, from ?? ""), root });
  return withOwnFieldNames(copyTranslations(copied, copies), [root.id]);
}

/** Links to it stay, and are flagged, so that none is lost without anyone seeing it. */
export function removeScreen(card: Card, name: string): Card {
  return dropOrphanTranslations(withScreen(card, name, undefined));
}

function mapLinks(card: Card, screen: string, change: (link: Action & { type: "navigate" }) => Action): Card {
  return mapHolders(card, (holder) =>
    mapActions(holder, (action) =>
      action.type === "navigate" && action.screen === screen ? change(action) : action,
    ),
  );
}

/** Renames a screen, and follows it into the actions and pickers that open it. A title that was its name follows too. */
export function renameScreen(card: Card, from: string, to: string): Card {
  const followed = mapHolders(
    mapLinks(card, from, (link) => ({ ...link, screen: to })),
    (holder, place) => {
      if (!place) return holder;
      const { node, screen } = place;
      if (node.type === "picker" && node.screen === from) return { ...holder, screen: to };
      const titled = node.type === "appBar" && screen === from && node.text === screenLabel(from);
      return titled ? { ...holder, text: screenLabel(to) } : holder;
    },
  );
  return { ...followed, screens: withKey(followed.screens ?? {}, from, to) };
}

/** Renames a screen's parameter, in its expressions and in the links that fill it in. */
export function renameScreenParam(card: Card, screen: string, from: string, to: string): Card {
  const linked = mapLinks(card, screen, (link) =>
    link.params ? { ...link, params: withKey(link.params, from, to) } : link,
  );
  const followed = followName(linked, `params.${from}`, `params.${to}`, (place) => place?.screen === screen);
  const params = withKey(own(card.screens ?? {}, screen)?.params ?? {}, from, to);
  return setValue(followed, ["screens", screen, "params"], params) as Card;
}

/** Removes a screen's parameter, and what links give for it. */
export function removeScreenParam(card: Card, screen: string, name: string): Card {
  const unlinked = mapLinks(card, screen, (link) => setValue(link, ["params", name], undefined) as Action);
  return setValue(unlinked, ["screens", screen, "params", name], undefined) as Card;
}

function screensOpenedBy(holder: object): string[] {
  const picked = "screen" in holder && typeof holder.screen === "string" ? [holder.screen] : [];
  const linked = actionsIn(holder).flatMap(
    ([action]) => (action.type === "navigate" && !action.target && action.screen) || [],
  );
  return [...picked, ...linked];
}

interface ScreenLinks {
  /** The screens that have a link to one that does not exist. The main one is `undefined`. */
  dead: Set<string | undefined>;
  /** Those that cannot be reached from the main one. */
  unopened: string[];
}

export function screenLinks(card: Card, blocks: Blocks): ScreenLinks {
  const links = new Map<string | undefined, string[]>([
    [undefined, screensOpenedBy({ watch: card.watch, timers: card.timers })],
  ]);
  let isDriven = false;
  for (const { node, screen } of placesIn(card).values()) {
    const opened = links.get(screen) ?? [];
    links.set(screen, opened);
    const visit = (each: CardNode): void => {
      opened.push(...screensOpenedBy(each));
      isDriven ||= each.type === "remote" && each.nodes === true;
    };
    visit(node);
    for (const id of node.type === "block" ? blocksReachedFrom(node, blocks) : []) {
      const block = own(blocks, id);
      if (block) walkCard(block.card, visit);
    }
  }
  const reached = new Set<string | undefined>([undefined]);
  // A set's iterator also visits what is added on the way.
  for (const screen of reached) for (const next of links.get(screen) ?? []) reached.add(next);
  const isDead = (name: string): boolean => !hasTemplate(name) && !hasScreen(card, name);
  // A backend, or an expression, could name any screen.
  const opensAny = isDriven || [...reached].some(hasTemplate);
  return {
    dead: new Set([...links].flatMap(([screen, names]) => (names.some(isDead) ? [screen] : []))),
    unopened: opensAny ? [] : Object.keys(card.screens ?? {}).filter((name) => !reached.has(name)),
  };
}
