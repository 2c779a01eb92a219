import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { useStore } from "zustand";
import type { Card } from "@/lib/card/card";
import { nameOf } from "@/lib/card/tree";
import { placeOf } from "@/lib/edit/locate";
import { api, messageOf } from "../../api";
import { CardPreview } from "../../library/card-preview";
import { useLibrary } from "../../library/use-library";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { Notice } from "../../ui/states";
import type { Conflict, Saver } from "./saver";

function namesIn({ nodes, mine, theirs }: Conflict): string {
  const names = nodes.slice(0, 3).flatMap((id) => {
    const place = placeOf(mine, id) ?? placeOf(theirs, id);
    return place ? `“${nameOf(place.node)}”` : [];
  });
  return new Intl.ListFormat("en").format(nodes.length > 3 ? [...names, `${nodes.length - 3} more`] : names);
}

/** Asks which side of a conflict to carry on with. The other becomes a card of its own. */
export function ConflictDialog({ saver, name }: { saver: Saver; name: string }): ReactNode {
  const state = useStore(saver.state);
  const { library } = useLibrary();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  if (state.status !== "conflict") return null;
  const { conflict } = state;

  async function keep(card: Card, other: Card): Promise<void> {
    setBusy(true);
    try {
      const copy = `${Array.from(name).slice(0, 80).join("")} (conflicting copy)`;
      const { id } = await api<{ id: string }>("POST", "/cards", { name: copy, card: other });
      saver.choose(conflict, card);
      setError(undefined);
      toast(`The other side is kept as “${copy}”.`, {
        action: { label: "Open", onClick: () => window.open(`/cards/${id}`) },
      });
    } catch (failure) {
      setError(messageOf(failure));
    }
    setBusy(false);
  }

  const sides = [
    { title: "Your changes", action: "Keep mine", card: conflict.mine, other: conflict.theirs },
    { title: "Saved elsewhere", action: "Keep theirs", card: conflict.theirs, other: conflict.mine },
  ];
  return (
    <Dialog
      title="This card was changed in two places"
      description={`Both sides changed ${namesIn(conflict)}. Everything else is merged. Choose one to carry on with; the other is kept as a separate card.`}
      width="lg"
    >
      <div className="grid grid-cols-2 gap-4">
        {sides.map(({ title, action, card, other }) => (
          <section key={title} aria-label={title} className="flex flex-col gap-3">
            <h3 className="text-sm font-medium">{title}</h3>
            <CardPreview card={card} library={library} className="h-64 rounded-xl bg-field" />
            <Button disabled={busy} onClick={() => void keep(card, other)}>
              {action}
            </Button>
          </section>
        ))}
      </div>
      {error && <Notice>{error}</Notice>}
    </Dialog>
  );
}
