import type { DeliveredNode } from "@/lib/resolve/delivered";
import type { Effect, Origin } from "../runtime/actions";
import type { Handlers } from "../runtime/handlers";
import type { Popup } from "./popups";
import { prefersReducedMotion } from "./preferences";
import { nearest, reveal } from "./reveal";
import { play } from "./transition";

export interface Stage {
  surface: HTMLElement;
  root: DeliveredNode;
  handlers: Handlers;
  show: (popup: Popup) => void;
}

const REMOVAL_MS = 300;

/** An earlier action of the same tap may have made the target appear, so it is looked for once that is drawn. */
const drawn = (): Promise<unknown> => new Promise(requestAnimationFrame);

export function openInBrowser(url: string): void {
  if (/^https?:/i.test(url)) window.open(url, "_blank", "noopener");
  else window.location.assign(url);
}

async function copy(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page that is not served over HTTPS has only the old way.
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!copied) throw new Error("The browser did not allow it.");
}

async function share({ text, url }: { text?: string; url?: string }, stage: Stage): Promise<void> {
  if (stage.handlers.onShare) return stage.handlers.onShare({ text, url });
  if (navigator.share)
    return navigator.share({ text, url }).catch((error: Error) => {
      // Closing the sheet is no fault.
      if (error.name !== "AbortError") throw error;
    });
  const whole = [text, url].filter(Boolean).join(" ");
  await copy(whole);
  // The SDK has no words in the reader's language, so it shows what was copied.
  toast(`📋 ${whole}`, stage);
}

function toast(text: string, { handlers, show, surface }: Stage): void {
  if (handlers.onToast) handlers.onToast(text);
  else show({ type: "toast", text, anchor: surface });
}

/** Carries out an action in a browser. */
export async function perform(effect: Effect, origin: Origin, stage: Stage): Promise<void> {
  const { surface, handlers, show } = stage;
  const own = (): Element => (origin.element?.isConnected ? origin.element : surface);
  const find = (id: string | undefined): Element => (id ? nearest(id, origin.element, surface) : own());
  switch (effect.type) {
    case "open":
      return (handlers.onOpen ?? openInBrowser)(effect.url ?? "");
    case "dismiss": {
      const leaving = play(surface, stage.root.style?.transition, true);
      if (leaving) await leaving.finished;
      // An app may keep the card after all.
      setTimeout(() => leaving?.cancel(), REMOVAL_MS);
      return handlers.onDismiss?.();
    }
    case "copy":
      return copy(effect.text ?? "");
    case "share":
      return share(effect, stage);
    case "toast":
      return toast(effect.text ?? "", stage);
    case "menu":
      return show({ type: "menu", items: effect.items ?? [], anchor: own(), origin });
    case "tooltip":
      await drawn();
      return show({ type: "tooltip", text: effect.text ?? "", anchor: find(effect.target) });
    case "scrollTo": {
      await drawn();
      const settled = reveal(find(effect.target));
      await drawn();
      const behavior = prefersReducedMotion() ? "instant" : "smooth";
      return settled.scrollIntoView({ behavior, block: "nearest", inline: "nearest" });
    }
    case "play":
    case "pause": {
      await drawn();
      const video = find(effect.target).querySelector("video");
      if (!video) throw new Error("Its target is not a video.");
      return video[effect.type]();
    }
  }
}
