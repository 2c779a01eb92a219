import type { Expression } from "../expression/tree";
import type { BindFault } from "./bind";
import type { Card, CardNode } from "./card";
import type { Live } from "./live";
import type { Screen } from "./screens";

/** A named card that other cards hold linked copies of. */
export interface Block {
  name: string;
  card: Card;
}

export type Blocks = Readonly<Record<string, Block>>;

/** A node for one request, without blocks or expressions. Every string in it is literal. */
export type Expanded = CardNode & {
  /** Set on the copies that a block or a repeat made, whose ids are not unique. */
  key?: string;
  /** Why this node cannot be delivered. */
  faults?: BindFault[];
  live?: Live[];
  /** It, or one of its actions, reads a live value. */
  readsLive?: boolean;
  /** One of those is a field, a reply or a screen's parameter. */
  readsFlow?: boolean;
  /** In design mode, where it has been repeated over the list's initial items: its list is live. */
  repeatsLive?: boolean;
  /** The node repeats in the app, over a live list. Its `repeat` holds the rest. */
  each?: Expression;
  /** In design mode: this request would not draw it. */
  hidden?: boolean;
};

/** A card for one request. Its watchers, timers and state are filled in too. */
export interface ExpandedCard extends Pick<Card, "state" | "remember" | "watch" | "timers"> {
  /** Nothing where the root is hidden. */
  root: Expanded | undefined;
  /** A screen whose root is hidden is empty. */
  screens?: Record<string, Screen & { root: Expanded }>;
  /** Those of the card's own keys. */
  faults: BindFault[];
  live: Live[];
  /** What formats follow. */
  client: { locale: string; language: string; timeZone: string };
}
