import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Source } from "@/lib/card/connect";
import { withoutUndefined } from "@/lib/card/values";
import type { Operation } from "@/lib/edit/operation";
import { nameFromWords, unusedName } from "@/lib/edit/rename";
import { followingPick, renameSource } from "@/lib/edit/reply";
import { IconButton } from "../../ui/button";
import { TextInput } from "../inspector/controls/text-input";
import { Hint, Row, Section } from "../inspector/section";
import { EntryRow, openNext } from "../interaction/entry-row";
import { keyNameFault } from "../interaction/key-name";
import { useEditor, useEditorStore } from "../store/context";
import { typing } from "../store/store";
import { RequestFields, type RequestChange } from "./request-fields";
import { useReplyClicks } from "./use-reply-clicks";

const writing = (name: string, value: Source | undefined): Operation => ({
  type: "setCard",
  path: ["sources", name],
  value,
});

function SourceEditor({ name, source }: { name: string; source: Source }): ReactNode {
  const store = useEditorStore();
  const clicks = useReplyClicks({ source: name });
  const change: RequestChange = (keys, burst, narrowed) => {
    const { card, edit } = store.getState();
    const followed = narrowed ? followingPick(card, { source: name }, narrowed) : [];
    const group = burst ? typing(`source ${name} ${Object.keys(keys)}`) : undefined;
    return edit([...followed, writing(name, withoutUndefined({ ...source, ...keys }))], {
      group,
      quiet: burst,
    });
  };
  const rename = (words = ""): string | undefined => {
    const { card, edit } = store.getState();
    const to = nameFromWords(words);
    if (to === name) return undefined;
    if (Object.hasOwn(card.sources ?? {}, to)) return "That name is taken.";
    return keyNameFault(to) ?? edit({ type: "replace", card: renameSource(card, name, to) }, { quiet: true });
  };
  return (
    <div className="flex flex-col gap-1.5 [--row-label:4.5rem]">
      <Row label="Name">
        <TextInput label="Name of the source" whenDone value={name} onChange={rename} />
      </Row>
      <RequestFields kind="source" request={source} onChange={change} {...clicks} />
    </div>
  );
}

/** Data that the server fetches before it sends the card. A block has none of its own. */
export function SourcesSection(): ReactNode {
  const store = useEditorStore();
  const sources = useEditor(({ card }) => card.sources) ?? {};
  const inBlock = useEditor((state) => state.blockId !== undefined);
  const add = (): void => {
    const name = unusedName("source", (each) => Object.hasOwn(sources, each));
    if (!store.getState().edit(writing(name, {}))) openNext(`Source ${name}`);
  };
  if (inBlock) return null;
  return (
    <Section title="Sources" action={<IconButton icon={Plus} label="Add a source" onClick={add} />}>
      {Object.keys(sources).length === 0 && <Hint>Data that the server fetches for each delivery.</Hint>}
      {Object.entries(sources).map(([name, source], index) => (
        <EntryRow
          key={index}
          label={`Source ${name}`}
          name={name}
          summary={source.connector ?? "no connector yet"}
          onRemove={() => store.getState().edit(writing(name, undefined))}
        >
          <SourceEditor name={name} source={source} />
        </EntryRow>
      ))}
    </Section>
  );
}
