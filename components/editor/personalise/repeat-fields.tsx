import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import type { CardNode } from "@/lib/card/card";
import { nameOf } from "@/lib/card/tree";
import type { Json } from "@/lib/card/values";
import { createNode } from "@/lib/edit/create";
import { inBraces, readerOf } from "@/lib/expression/pieces";
import { renamingItem } from "@/lib/personalise/rewrite";
import { Button, IconButton } from "../../ui/button";
import { FIELD_CLASS } from "../inspector/controls/control";
import { CollectionInput } from "../inspector/controls/data-input";
import { ExpressionChip } from "../inspector/controls/expression-chip";
import { NumberInput } from "../inspector/controls/number-input";
import { TextInput } from "../inspector/controls/text-input";
import { Hint, Row } from "../inspector/section";
import { useValue } from "../inspector/use-value";
import { useEditorStore } from "../store/context";
import { NameButton } from "./name-button";
import { useNames } from "./scope";

const LIST = { kind: "list" } as const;

function ListRow(): ReactNode {
  const { value, onChange } = useValue<string | Json[]>("repeat", "each");
  const names = useNames();
  if (Array.isArray(value))
    return (
      <CollectionInput
        label="List"
        value={value}
        onChange={(items, burst) => onChange(items as Json[], burst)}
      />
    );
  return (
    <Row label="List">
      {value ? (
        <ExpressionChip label="List" value={value} want={LIST} onChange={onChange} />
      ) : (
        <NameButton
          names={names}
          fits={({ type }) => type === "list"}
          onPick={({ path }) => onChange(inBraces(readerOf(path)))}
          className={`${FIELD_CLASS} text-muted hover:bg-field-hover`}
        >
          Choose a list
        </NameButton>
      )}
    </Row>
  );
}

function EmptyRow({ id }: { id: string }): ReactNode {
  const store = useEditorStore();
  const empty = useValue<CardNode>("repeat", "empty").value;
  const { edit, select } = store.getState();
  const add = (): void => {
    const words = { ...createNode("text"), text: "Nothing here yet." } as CardNode;
    edit({
      type: "addEmptyState",
      id,
      node: { ...createNode("column"), name: "Empty state", children: [words] },
    });
  };
  if (!empty)
    return (
      <Button variant="link" size="sm" icon={Plus} onClick={add} className="-ml-2 self-start">
        Add an empty state
      </Button>
    );
  return (
    <Row label="If empty">
      <Button
        size="sm"
        title="Edit it on the canvas"
        onClick={() => select([empty.id])}
        className="min-w-0 flex-1"
      >
        <span className="truncate">Edit “{nameOf(empty)}”</span>
      </Button>
      <IconButton
        icon={Minus}
        label="Remove the empty state"
        onClick={() => edit({ type: "set", id, path: ["repeat", "empty"], value: undefined })}
        className="-mr-1.5"
      />
    </Row>
  );
}

export default function RepeatFields({ id }: { id: string }): ReactNode {
  const store = useEditorStore();
  const repeat = useValue<CardNode["repeat"]>("repeat").value;
  const limit = useValue<number>("repeat", "limit");
  const rename = (name: string | undefined): string | undefined =>
    store.getState().edit(renamingItem(store.getState().card, id, name), { quiet: true });
  return (
    <>
      <ListRow />
      {repeat ? (
        <>
          <Row label="Item">
            <TextInput
              label="Name of an item"
              placeholder="item"
              whenDone
              value={repeat.as}
              onChange={rename}
            />
          </Row>
          <Row label="At most">
            <NumberInput label="Most copies" placeholder="All" bounds={BOUNDS.repeatLimit} {...limit} />
          </Row>
          <EmptyRow id={id} />
        </>
      ) : (
        <Hint>Draws this layer once for each item of a list.</Hint>
      )}
    </>
  );
}
