import { useEffect } from "react";
import { lineage } from "@/lib/edit/locate";
import { reveal } from "@/sdk/renderer/reveal";
import { leadPlace, useEditor, useEditorStore } from "../store/context";
import { usePreferences } from "../store/preferences";
import { activeFrameOf, canvasElement, elementOf, frameAt, scaleOf } from "./dom";

/** How far a box must move to lie inside a view, on one axis. One that is too large shows its first part. */
function shift(from: number, to: number, viewFrom: number, viewTo: number): number {
  if (from <= viewFrom === to >= viewTo) return 0;
  return from < viewFrom ? from - viewFrom : Math.min(to - viewTo, from - viewFrom);
}

/** Turns to an element's page or tab, and scrolls the scrollers around it. The canvas itself stays still. */
function uncover(element: HTMLElement, frame: HTMLElement): void {
  reveal(element);
  const scale = scaleOf(frame);
  for (
    let track = element.closest("[data-track]");
    track;
    track = track.parentElement?.closest("[data-track]") ?? null
  ) {
    const [box, view] = [element.getBoundingClientRect(), track.getBoundingClientRect()];
    track.scrollBy(
      shift(box.left, box.right, view.left, view.right) / scale,
      shift(box.top, box.bottom, view.top, view.bottom) / scale,
    );
  }
}

/** Shows a node that was chosen somewhere else: in every frame, and on the canvas if none of it is in view. */
export function useRevealSelection(): void {
  const store = useEditorStore();
  // A node that is moved to another page or state must be shown again.
  const way = useEditor((state) =>
    lineage(leadPlace(state))
      .map(({ node }) => node.id + (node.during ?? ""))
      .join("/"),
  );
  const editing = useEditor((state) => state.editingText !== undefined);
  const frames = usePreferences((preferences) => preferences.frames.length);
  useEffect(() => {
    const state = store.getState();
    const lead = state.selection.at(-1);
    if (lead === undefined || state.dragging) return;
    // A copy that was clicked stays in view, though only the first can have its text edited in place.
    const id = CSS.escape(lead);
    const clicked = `[data-node-key][data-node-id="${id}"]:hover, [data-turns-to="${id}"]:hover`;
    const stays = editing ? undefined : frameAt(document.querySelector(clicked));
    for (const frame of document.querySelectorAll<HTMLElement>("[data-frame]")) {
      const drawn = elementOf(frame, lead);
      if (drawn && frame !== stays) uncover(drawn, frame);
    }
    const element = elementOf(activeFrameOf(state), lead);
    const [box, view] = [element?.getBoundingClientRect(), canvasElement()?.getBoundingClientRect()];
    if (!box || !view || stays) return;
    if (box.bottom < view.top || box.top > view.bottom || box.right < view.left || box.left > view.right) {
      element?.scrollIntoView({ block: "center", inline: "nearest" });
    }
  }, [way, frames, editing, store]);
}
