import { Copy, Plus, Trash2 } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import type { Sample } from "@/lib/card/samples";
import { sampleFields } from "@/lib/personalise/fields";
import { isPersonal } from "@/lib/personalise/reads";
import { LONG } from "@/lib/personalise/samples";
import { useLibrary } from "../../library/use-library";
import { Button, buttonClass, IconButton } from "../../ui/button";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Hint, Section } from "../inspector/section";
import { useEditor, useEditorStore } from "../store/context";
import { sampleIndexOf, sampleOf } from "../store/request";
import { typing } from "../store/store";
import { NameButton } from "./name-button";
import { addSample } from "./sample-commands";
import { SampleField } from "./sample-fields";
import { useSampleEntries } from "./sample-switcher";
import { PersonalScope, useAttributes, useNames } from "./scope";

function OwnSample({ sample, index }: { sample: Sample; index: number }): ReactNode {
  const store = useEditorStore();
  const card = useEditor((state) => state.card);
  const { blocks } = useLibrary().library;
  const [attributes, names] = [useAttributes(), useNames()];
  const [added, setAdded] = useState<string[]>([]);
  const fields = useMemo(
    () => sampleFields(card, blocks, attributes, added),
    [card, blocks, attributes, added],
  );
  const write = (value: unknown, burst?: boolean): string | undefined =>
    store
      .getState()
      .edit(
        { type: "setCard", path: ["samples", index], value },
        { group: burst ? typing(`sample ${index}`) : undefined, quiet: burst },
      );
  return (
    <>
      <div className="flex items-start gap-1.5">
        <span className="w-[38%] shrink-0 text-sm leading-7 text-muted">Called</span>
        <TextInput
          label="Name of the sample"
          value={sample.name || undefined}
          onChange={(name = "", burst) => write({ ...sample, name }, burst)}
        />
      </div>
      <SampleField field={fields} value={sample} onChange={write} />
      <NameButton
        names={names}
        fits={({ path }) => isPersonal(path)}
        onPick={({ path }) => setAdded([...added, path])}
        className={`${buttonClass({ variant: "link", size: "sm" })} -ml-2 self-start`}
      >
        <Plus size={15} />
        Add a field
      </NameButton>
    </>
  );
}

/** The people and data that the card is designed with. */
export function SamplesSection(): ReactNode {
  const store = useEditorStore();
  const [index, sample] = [useEditor(sampleIndexOf), useEditor(sampleOf)];
  const entries = useSampleEntries();
  const copy = (): void =>
    addSample(store, sample && { ...sample, name: `${sample.name.slice(0, 190)} copy` });
  const remove = (): void => {
    const rest = store.getState().card.samples?.toSpliced(index, 1);
    store.getState().edit({ type: "setCard", path: ["samples"], value: rest?.length ? rest : undefined });
    store.setState({ sample: Math.max(0, index - 1) });
  };
  const actions = (
    <>
      {sample && index >= 0 && <IconButton icon={Copy} label="Copy this sample" onClick={copy} />}
      {sample && index >= 0 && <IconButton icon={Trash2} label="Delete this sample" onClick={remove} />}
      <IconButton icon={Plus} label="Add a sample" onClick={() => addSample(store)} />
    </>
  );
  return (
    <PersonalScope value={undefined}>
      <Section title="Samples" action={actions}>
        {sample ? (
          <SelectInput
            label="Sample"
            options={entries}
            value={index}
            onChange={(next = 0) => store.setState({ sample: next })}
          />
        ) : (
          <Hint>
            Add a made-up person and their data, to see the card as they would. Apps never get samples.
          </Hint>
        )}
        {sample && index >= 0 && <OwnSample key={index} sample={sample} index={index} />}
        {index < 0 && (
          <>
            <Hint>
              {index === LONG
                ? "Every text, number and list that the card shows is very long."
                : "Nothing is known about this person, and the request has no data."}
            </Hint>
            <Button size="sm" onClick={copy}>
              Edit a copy
            </Button>
          </>
        )}
      </Section>
    </PersonalScope>
  );
}
