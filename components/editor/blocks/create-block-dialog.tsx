import { useState, type ReactNode } from "react";
import type { BlockRecord } from "@/lib/api/blocks";
import type { Card } from "@/lib/card/card";
import { nameOf } from "@/lib/card/tree";
import { extractBlock, replaceWithInstance } from "@/lib/edit/blocks";
import { addParameters, candidatesIn } from "@/lib/edit/parameters";
import { api } from "../../api";
import { CardPreview } from "../../library/card-preview";
import { refreshLibrary, useLibrary } from "../../library/use-library";
import { FormDialog, NameField } from "../../ui/form-dialog";
import { editAndAnnounce } from "../commands/node-actions";
import { useEditorStore } from "../store/context";
import { CandidateList, namedCandidates, type Chosen } from "./candidates";

/** What differs from one use of a block to the next, as a rule. */
const LIKELY = ["text", "image", "link"];

function Form({ extracted, onClose }: { extracted: Card; onClose: () => void }): ReactNode {
  const store = useEditorStore();
  const [candidates] = useState(() => candidatesIn(extracted));
  const [chosen, setChosen] = useState<Chosen>(() =>
    candidates.map(({ type, path, name }) =>
      LIKELY.includes(type) && path[0] !== "label" ? name : undefined,
    ),
  );

  async function create({ name }: { name: string }): Promise<void> {
    const card = addParameters(
      extracted,
      namedCandidates(candidates, chosen, Object.keys(extracted.params ?? {})),
    );
    const block = await api<BlockRecord>("POST", "/blocks", { name, card });
    await refreshLibrary();
    const state = store.getState();
    editAndAnnounce(
      store,
      replaceWithInstance(state.card, state.selection, block.id, block),
      "Created the block",
    );
  }

  return (
    <FormDialog
      title="Create a block"
      description="Use it in any card. When you edit the block, every use follows."
      width="md"
      submitLabel="Create block"
      onSubmit={create}
      onClose={onClose}
    >
      <CardPreview
        card={extracted}
        library={useLibrary().library}
        className="h-32 shrink-0 rounded-xl bg-field"
      />
      <NameField defaultValue={nameOf(extracted.root)} />
      <CandidateList
        legend="What can be different each time?"
        candidates={candidates}
        chosen={chosen}
        onChange={setChosen}
      />
    </FormDialog>
  );
}

export function CreateBlockDialog({ onClose }: { onClose: () => void }): ReactNode {
  const store = useEditorStore();
  const [extracted] = useState(() => extractBlock(store.getState().card, store.getState().selection));
  return extracted && <Form extracted={extracted} onClose={onClose} />;
}
