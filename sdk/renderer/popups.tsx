import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from "react";
import type { DeliveredAction } from "@/lib/card/live";
import type { Origin } from "../runtime/actions";
import { useHost } from "./host";
import { listen, tapProps } from "./press";

interface Menu {
  type: "menu";
  items: { text?: string; do?: DeliveredAction[] }[];
  origin: Origin;
}

export type Popup = { anchor: Element } & (Menu | { type: "toast" | "tooltip"; text: string });

const SHOWN_MS = 4000;
const MARGIN = 8;
const ROLES = { toast: "status", tooltip: "tooltip", menu: "menu" };

const BUBBLE: CSSProperties = {
  position: "fixed",
  inset: "0 auto auto 0",
  zIndex: 1,
  boxSizing: "border-box",
  width: "max-content",
  maxWidth: "min(300px, 90vw)",
  maxHeight: "90vh",
  margin: 0,
  border: 0,
  borderRadius: 10,
  fontSize: 14,
  boxShadow: "0 0 0 1px #80808033, 0 6px 20px #00000033",
};

/** A toast lies over the foot of its card. The others go under their node, or above it where there is no room. */
function place(bubble: HTMLElement, { type, anchor }: Popup): void {
  const box = anchor.getBoundingClientRect();
  const card = bubble.closest("[data-cardstock]")?.getBoundingClientRect() ?? box;
  const { offsetWidth: width, offsetHeight: height } = bubble;
  const within = (at: number, from: number, to: number): number => Math.max(from, Math.min(at, to));
  const fitsBelow = box.bottom + height + 2 * MARGIN < innerHeight;
  const top =
    type === "toast"
      ? box.bottom - height - MARGIN
      : fitsBelow
        ? box.bottom + MARGIN
        : box.top - height - MARGIN;
  const centred = box.left + (box.width - width) / 2;
  const left = width < card.width ? within(centred, card.left, card.right - width) : centred;
  bubble.style.left = `${within(left, MARGIN, innerWidth - width - MARGIN)}px`;
  bubble.style.top = `${within(top, MARGIN, innerHeight - height - MARGIN)}px`;
}

function moveFocus(event: KeyboardEvent): void {
  const items = [...event.currentTarget.children] as HTMLElement[];
  const at = items.indexOf(event.target as HTMLElement);
  const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  items.at(to)?.focus();
}

function MenuItems({ menu, close }: { menu: Menu; close: () => void }): ReactNode {
  const { runtime } = useHost();
  const [focused, setFocused] = useState(0);
  return menu.items.map((item, index) => (
    <div
      key={index}
      role="menuitem"
      {...tapProps(() => {
        close();
        runtime?.run(item.do, { ...menu.origin, trigger: "menu" });
      })}
      tabIndex={-1}
      onFocus={() => setFocused(index)}
      onPointerMove={(event) => event.currentTarget.focus()}
      style={{
        minWidth: 140,
        padding: "13px 12px",
        borderRadius: 6,
        outline: 0,
        cursor: "pointer",
        background: index === focused ? "#8080802e" : undefined,
      }}
    >
      {item.text}
    </div>
  ));
}

/** It is drawn in the browser's top layer, where nothing of the app's can clip it. */
function Bubble({ popup, dismiss }: { popup: Popup; dismiss: (next: undefined) => void }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const menu = popup.type === "menu";
  const dark = (useHost().theme === "dark") === menu;
  useLayoutEffect(() => {
    const bubble = ref.current;
    if (!bubble) return undefined;
    bubble.showPopover?.();
    place(bubble, popup);
    (bubble.firstElementChild as HTMLElement | null)?.focus({ preventScroll: true });
    const open = new AbortController();
    const follow = (): void => place(bubble, popup);
    listen(["scroll", "resize"], open.signal, follow);
    // A scroll inside a shadow root never reaches the window.
    bubble.getRootNode().addEventListener("scroll", follow, { capture: true, signal: open.signal });
    if (popup.type !== "toast")
      listen(["pointerdown", "keydown"], open.signal, (event) => {
        const key = "key" in event && event.key;
        if (key ? key === "Escape" || key === "Tab" : !event.composedPath().includes(bubble))
          dismiss(undefined);
      });
    return () => {
      open.abort();
      if (bubble.contains((bubble.getRootNode() as Document).activeElement))
        queueMicrotask(() => (popup.anchor as HTMLElement).focus({ preventScroll: true }));
    };
  }, [popup, dismiss]);
  useEffect(() => {
    const timer = menu ? undefined : setTimeout(() => dismiss(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [popup, menu, dismiss]);
  return (
    <div
      ref={ref}
      popover="manual"
      role={ROLES[popup.type]}
      onKeyDown={moveFocus}
      style={{
        ...BUBBLE,
        padding: menu ? 4 : "9px 14px",
        pointerEvents: menu ? undefined : "none",
        background: dark ? "#27272A" : "#FFFFFF",
        color: dark ? "#FAFAFA" : "#18181B",
      }}
    >
      {popup.type === "menu" ? <MenuItems menu={popup} close={() => dismiss(undefined)} /> : popup.text}
    </div>
  );
}

/** Shows a card's toast, and its menu or tooltip. The ref gets the function that opens one. */
export function Popups({ ref }: { ref: Ref<(popup: Popup) => void> }): ReactNode {
  const [toast, setToast] = useState<Popup>();
  const [anchored, setAnchored] = useState<Popup>();
  useImperativeHandle(ref, () => (popup) => (popup.type === "toast" ? setToast : setAnchored)(popup), []);
  return (
    <div aria-live="polite">
      {toast && <Bubble popup={toast} dismiss={setToast} />}
      {anchored && <Bubble key={anchored.type} popup={anchored} dismiss={setAnchored} />}
    </div>
  );
}
