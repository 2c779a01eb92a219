import { useState, type ReactNode } from "react";
import type { Card } from "@/lib/card/card";
import { withoutUndefined } from "@/lib/card/values";
import { ImportDialog } from "../../import/import-dialog";
import type { Origin } from "../../import/use-import";
import { PageDrop } from "../../media/page-drop";
import { Button } from "../../ui/button";
import { DialogActions } from "../../ui/dialog";
import { addNode } from "../commands/node-actions";
import { useEditorStore } from "../store/context";

/** Imports a layout into what is being edited, as one step that can be undone. */
export default function ImportHereDialog({ onClose }: { onClose: () => void }): ReactNode {
  const store = useEditorStore();
  const [offer] = useState(store.getState().offeredImport);
  const [origin, setOrigin] = useState<Origin>(offer?.text ?? "");
  const close = (): void => {
    store.setState({ offeredImport: undefined });
    onClose();
  };
  const add = ({ root, state }: Card): void => {
    offer?.onTaken?.();
    addNode(store, state ? { ...root, state: { ...state, ...root.state } } : root, "Imported");
    close();
  };
  const replace = (imported: Card): void => {
    offer?.onTaken?.();
    const { schemaVersion, params, samples, locale } = store.getState().card;
    const card = {
      ...withoutUndefined({ schemaVersion, params, samples, locale }),
      ...imported,
      schemaVersion: Math.max(schemaVersion, imported.schemaVersion),
    };
    if (!store.getState().edit({ type: "replace", card })) store.getState().announce("Replaced the card.");
    close();
  };
  return (
    <>
      <PageDrop invitation="Drop a layout to import it" onFiles={([file]) => file && setOrigin(file)} />
      <ImportDialog origin={origin} onOrigin={setOrigin} onClose={close}>
        {(ready) => {
          const { watch, timers, screens, sources } = ready?.card ?? {};
          const isWhole = Boolean(watch ?? timers ?? screens ?? sources);
          return (
            <DialogActions>
              {isWhole && (
                <p className="mr-auto text-sm text-muted">
                  It has {(watch ?? timers) ? "watchers or timers" : "screens or sources"}, which belong to a
                  whole card.
                </p>
              )}
              <Button onClick={close}>Cancel</Button>
              <Button disabled={!ready || isWhole} onClick={() => ready && add(ready.card)}>
                Add to this card
              </Button>
              <Button variant="primary" disabled={!ready} onClick={() => ready && replace(ready.card)}>
                Replace this card
              </Button>
            </DialogActions>
          );
        }}
      </ImportDialog>
    </>
  );
}
