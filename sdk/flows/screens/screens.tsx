import { useLayoutEffect, useRef, type CSSProperties, type ReactNode } from "react";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { useHost } from "../../renderer/host";
import { PLACEMENT } from "../../renderer/layout";
import { NodeView } from "../../renderer/node-view";
import { REVEAL } from "../../renderer/reveal";
import { play } from "../../renderer/transition";
import { useLive } from "../../renderer/use-live";
import { focusOn, hasFocus } from "../dom";
import { flowOf, type Flow } from "../flow";
import { claim, isEscape } from "../form/keys";
import { Styles } from "../styles";
import { Overlay } from "./overlay";
import { close, type Entry } from "./stack";

const SCREEN: CSSProperties = {
  display: "flex",
  flexDirection: "column",
  alignItems: "flex-start",
  alignSelf: "stretch",
  flex: "none",
  outline: 0,
};

/** It stays laid out, so that whatever scrolls in it keeps its place. */
const BENEATH: CSSProperties = { ...SCREEN, height: 0, overflow: "clip", visibility: "hidden" };

interface ScreenProps {
  entry: Entry;
  /** Another screen has taken its room. */
  beneath: boolean;
  /** A sheet or a dialog lies over it. */
  covered: boolean;
}

function Screen({ entry, beneath, covered }: ScreenProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const flow = flowOf(entry.scope);
  const root = useLive(() => entry.root);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    if (entry.key > 0 && entry.as === "push") play(element, { type: "fade", duration: 160 });
    // A field that needs another look brings its screen back to the front.
    const onReveal = (): void => {
      const above = flow.stack[flow.stack.indexOf(entry) + 1];
      if (!above?.drawer) close(flow, above);
    };
    element.addEventListener(REVEAL, onReveal);
    return () => element.removeEventListener(REVEAL, onReveal);
  }, [flow, entry]);
  return (
    <div
      ref={ref}
      data-screen={entry.key}
      tabIndex={entry.key > 0 || flow.card.screens ? -1 : undefined}
      inert={beneath || covered}
      style={beneath ? BENEATH : SCREEN}
      onKeyDown={(event) => {
        if (!isEscape(event) || flow.stack.length === 1) return;
        claim(event);
        close(flow, flow.stack.at(-1));
      }}
    >
      <NodeView node={root} scope={entry.scope} {...PLACEMENT} />
    </div>
  );
}

/** Each sheet or dialog starts a layer, and what is pushed from it stays in it. */
function layersOf(stack: Entry[]): Entry[][] {
  const layers: Entry[][] = [];
  for (const entry of stack) {
    if (entry.as === "sheet" || entry.as === "dialog" || layers.length === 0) layers.push([entry]);
    else if (entry.as === "push") layers.at(-1)?.push(entry);
  }
  return layers;
}

/** Moves the focus and the scroll: to the top of a screen that has opened, or back to where one was opened from. */
function arrive(before: Entry[], stack: Entry[], surface: Element): void {
  const top = stack.at(-1) as Entry;
  const screen = surface.querySelector(`[data-screen="${stack.findLast(({ drawer }) => !drawer)?.key}"]`);
  if (!screen || (top.drawer && !before.includes(top))) return;
  if (before.includes(top)) {
    const { opener, scrolled = [], as } = before[stack.length] ?? {};
    if (as === "push")
      for (const [element, at] of scrolled) element.scrollTo({ top: at, behavior: "instant" });
    return focusOn(opener?.isConnected && screen.contains(opener) ? opener : screen);
  }
  // A screen that a timer opens takes neither the focus nor the scroll from the page.
  if (!top.opener && document.activeElement !== document.body) return;
  if (!hasFocus(screen)) focusOn(screen);
  const scroller = screen.closest("[data-scrolls]");
  if (scroller) scroller.scrollTop = 0;
  else if (top.opener && screen.getBoundingClientRect().top < 0)
    screen.scrollIntoView({ behavior: "instant" });
}

function Stack({ flow }: { flow: Flow }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const stack = useLive(() => flow.stack);
  const shown = useRef(stack);
  useLayoutEffect(() => {
    // A card that has started afresh has arrived nowhere.
    const moved = shown.current !== stack && shown.current[0]?.scope.shared === flow.runtime.scope.shared;
    if (moved && ref.current) arrive(shown.current, stack, ref.current);
    shown.current = stack;
  }, [flow, stack]);
  const layers = layersOf(stack).map((layer, index, { length }) => {
    const covered = index < length - 1;
    const screens = layer.map((entry) => (
      <Screen key={entry.key} entry={entry} beneath={entry !== layer.at(-1)} covered={covered} />
    ));
    const [first] = layer;
    if (index === 0 || !first) return screens;
    return (
      <Overlay key={`${index} ${first.as}`} entry={first} covered={covered} label={first.root.label}>
        {screens}
      </Overlay>
    );
  });
  return (
    <div ref={ref} style={{ display: "contents" }}>
      {layers}
    </div>
  );
}

/** A card's root, and the screens that are open over it. A picture has only the root. */
export function Screens({ root }: { root: DeliveredNode }): ReactNode {
  const { runtime } = useHost();
  useLayoutEffect(() => {
    const flow = runtime && flowOf(runtime.scope);
    // A patch has been pushed.
    if (!flow || flow.card.root === root) return;
    runtime.change(() => {
      for (const entry of flow.stack) if (entry.root === flow.card.root) entry.root = root;
      flow.card = { ...flow.card, root };
    });
  }, [runtime, root]);
  return (
    <>
      <Styles />
      {runtime ? <Stack flow={flowOf(runtime.scope)} /> : <NodeView node={root} {...PLACEMENT} />}
    </>
  );
}
