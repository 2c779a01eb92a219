import {
  createContext,
  useContext,
  type ComponentType,
  type KeyboardEvent,
  type SyntheticEvent,
} from "react";
import type { Action } from "@/lib/card/action";
import type { Theme } from "@/lib/card/color";

/** A component of the host app. It gets a custom node's `props`. */
export type CustomComponent = ComponentType<never>;

/** Something that was left out so that the rest of the card could work. */
export interface Skipped {
  node?: string;
  message: string;
  cause?: unknown;
}

export interface Host {
  theme: Theme;
  components: Readonly<Record<string, CustomComponent>>;
  /** Absent where the card is only a picture, as on the canvas. */
  run?: (actions: Action[], node: string) => void;
  report: (skipped: Skipped) => void;
}

export const HostContext = createContext<Host>({ theme: "light", components: {}, report: () => {} });

export function useHost(): Host {
  return useContext(HostContext);
}

interface TapProps {
  tabIndex: number;
  onClick: (event: SyntheticEvent) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** Makes an element answer to a tap, Enter and Space. The innermost one takes the tap. */
export function tapProps(tap: () => void): TapProps {
  const onClick = (event: SyntheticEvent): void => {
    event.stopPropagation();
    tap();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    onClick(event);
  };
  return { tabIndex: 0, onClick, onKeyDown };
}
