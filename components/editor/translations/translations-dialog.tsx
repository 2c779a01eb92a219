import { useState, type KeyboardEvent, type ReactNode } from "react";
import { readingsOf, type Reading } from "@/lib/formats/csv/encoding";
import { languagesOf } from "@/lib/translation/languages";
import { Dialog } from "../../ui/dialog";
import { Notice } from "../../ui/states";
import { matches } from "../commands/shortcut";
import { commandOf } from "../commands/table";
import { useEditorStore } from "../store/context";
import { ImportPreview } from "./import-preview";
import { TranslationsView } from "./translations-view";

const LARGEST_FILE_MB = 20;

export default function TranslationsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const store = useEditorStore();
  const [file, setFile] = useState<{ name: string; readings: Reading[] }>();
  const [failure, setFailure] = useState<string>();
  const read = async (chosen: File): Promise<void> => {
    setFailure(undefined);
    try {
      if (chosen.size > LARGEST_FILE_MB * 2 ** 20)
        throw new Error(`A file can be at most ${LARGEST_FILE_MB} MB.`);
      const bytes = new Uint8Array(await chosen.arrayBuffer());
      setFile({ name: chosen.name, readings: readingsOf(bytes, languagesOf(store.getState().card)) });
    } catch (error) {
      setFailure(`${chosen.name}: ${(error as Error).message}`);
    }
  };
  // The editor's shortcuts rest while a dialog is open, but this one edits the card.
  const onKeyDown = (event: KeyboardEvent): void => {
    const command = [commandOf("undo"), commandOf("redo")].find(({ shortcuts }) =>
      shortcuts?.some((shortcut) => matches(shortcut, event.nativeEvent)),
    );
    if (!command || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    command.run(store);
  };
  return (
    <div onKeyDown={onKeyDown} className="contents">
      <Dialog
        title={file ? `Import ${file.name}` : "Translations"}
        description={
          file ? "An empty cell changes nothing." : "Where a translation is missing, people get the original."
        }
        width="xl"
        onClose={onClose}
      >
        {failure && <Notice>{failure}</Notice>}
        {file ? (
          <ImportPreview readings={file.readings} onDone={() => setFile(undefined)} />
        ) : (
          <TranslationsView onImport={(chosen) => void read(chosen)} />
        )}
      </Dialog>
    </div>
  );
}
