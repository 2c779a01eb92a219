// The package's declarations reach this file, so it imports none of the renderer's inner types.
import type { ComponentType } from "react";
import type { Theme } from "@/lib/card/color";
import type { DeliveredCard, DeliveredNode } from "@/lib/resolve/delivered";
import type { Handlers, Variables } from "../runtime/handlers";
import type { Shelf } from "../runtime/memory";

/** A component of the host app. It gets a custom node's `props`. */
export type CustomComponent = ComponentType<never>;

export interface RunOptions extends Handlers {
  /** The variables that the app shares with its cards. They read them as `host.name`. */
  host?: Variables;
  /** Where remembered keys are kept. Default: localStorage. */
  storage?: Shelf;
}

export interface CardOptions extends RunOptions {
  /** Default: auto, which follows the device. */
  theme?: Theme | "auto";
  /** The app's components, by the name that custom nodes use. */
  components?: Readonly<Record<string, CustomComponent>>;
}

export interface CardViewProps extends CardOptions {
  /** Another object starts the card afresh. */
  card: DeliveredCard;
  /** Drawn in place of the card's own root, with the card's state kept. */
  root?: DeliveredNode;
  /** Draws the card as a picture, with nothing to tap or focus. */
  still?: boolean;
  /** Names the card and the user whose remembered keys these are. Without it nothing is remembered. */
  memoryKey?: string;
  /** Hears that a card of schema version 3 could not be loaded or drawn. By default `onSkip` does. */
  onFail?: (cause: unknown) => void;
}
