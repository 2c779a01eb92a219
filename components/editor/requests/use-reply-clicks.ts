import { toast } from "sonner";
import type { Card } from "@/lib/card/card";
import type { Operation } from "@/lib/edit/operation";
import { repeatingOver, showingField, type Focus, type Origin } from "@/lib/edit/reply";
import { Refusal } from "@/lib/edit/rewrite";
import { shownRoot, useEditorStore } from "../store/context";
import type { ReplyClicks } from "./reply-tree";

/** What clicks in a sample reply do to the card. The selection stays, so that more fields can follow. */
export function useReplyClicks(origin: Origin): ReplyClicks {
  const store = useEditorStore();
  const apply = (make: (card: Card, focus: Focus) => Operation[], done: string): void => {
    const state = store.getState();
    try {
      const operations = make(state.card, { root: shownRoot(state), selected: state.selection.at(-1) });
      if (operations.length === 0) toast("A layer repeats over this list already.");
      else if (!state.edit(operations, { select: state.selection })) state.announce(done);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      toast.error(error.message);
    }
  };
  return {
    onField: (path, value) =>
      apply(
        (card, focus) => showingField(card, origin, focus, path, value),
        `The card shows ${path.at(-1) ?? "the reply"}.`,
      ),
    onRepeat: (path, items) =>
      apply(
        (card, focus) => repeatingOver(card, origin, focus, path, items),
        "A layer repeats over the list.",
      ),
  };
}
