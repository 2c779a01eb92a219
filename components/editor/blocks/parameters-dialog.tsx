import { Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { brandLabel } from "@/lib/card/brand";
import type { Card } from "@/lib/card/card";
import { setValue } from "@/lib/card/set-value";
import { addParameters, candidatesIn, removeParameter } from "@/lib/edit/parameters";
import { IconButton } from "../../ui/button";
import { FormDialog } from "../../ui/form-dialog";
import { useEditor, useEditorStore } from "../store/context";
import { CandidateList, namedCandidates, type Chosen } from "./candidates";
import { ParamInput } from "./param-input";

/** A block's parameters: their defaults, and what else could become one. */
export function ParametersDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { edit } = useEditorStore().getState();
  const [card, setCard] = useState(useEditor((state) => state.card));
  const [chosen, setChosen] = useState<Chosen>({});
  const candidates = candidatesIn(card);
  const params = Object.entries(card.params ?? {});

  const remove = (name: string): void => {
    setCard(removeParameter(card, name));
    setChosen({});
  };
  async function save(): Promise<void> {
    const added = namedCandidates(candidates, chosen, Object.keys(card.params ?? {}));
    const refused = edit({ type: "replace", card: addParameters(card, added) }, { quiet: true });
    if (refused) throw new Error(refused);
  }

  return (
    <FormDialog
      title="Parameters"
      description="What each use of this block can fill in for itself, and what shows where it does not."
      width="md"
      submitLabel="Apply"
      onSubmit={save}
      onClose={onClose}
    >
      {params.length === 0 && (
        <p className="text-sm text-muted">There are none yet, so the block is the same everywhere.</p>
      )}
      <div className="flex flex-col gap-1.5 empty:hidden">
        {params.map(([name, param]) => (
          <div key={name} className="flex items-start gap-2">
            <span className="w-32 shrink-0 truncate text-sm leading-7 font-medium">{brandLabel(name)}</span>
            <div className="flex min-w-0 flex-1">
              <ParamInput
                label={`Default for ${name}`}
                param={{ type: param.type }}
                value={param.default}
                onChange={(value) => setCard(setValue(card, ["params", name, "default"], value) as Card)}
              />
            </div>
            <IconButton icon={Trash2} label={`Remove the parameter ${name}`} onClick={() => remove(name)} />
          </div>
        ))}
      </div>
      <CandidateList legend="Add parameters" candidates={candidates} chosen={chosen} onChange={setChosen} />
    </FormDialog>
  );
}
