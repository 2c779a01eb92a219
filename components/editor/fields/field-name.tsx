import type { ReactNode } from "react";
import { isFieldNameTaken, renameField } from "@/lib/edit/fields";
import { nameFromWords } from "@/lib/edit/rename";
import { TextInput } from "../inspector/controls/text-input";
import { Row } from "../inspector/section";
import { useValue } from "../inspector/use-value";
import { keyNameFault } from "../interaction/key-name";
import { useEditor, useEditorStore } from "../store/context";

/** What the selected field is called in Responses and in expressions, which follow a change. */
export function FieldNameRow(): ReactNode {
  const store = useEditorStore();
  const id = useEditor((state) => state.selection.at(-1) ?? "");
  const { value } = useValue<string>("field");
  const rename = (words = ""): string | undefined => {
    const { card, edit } = store.getState();
    const name = nameFromWords(words);
    if (name === (value ?? "")) return undefined;
    if (isFieldNameTaken(card, id, name)) return "Another field of this form has that name.";
    return (
      keyNameFault(name) ?? edit({ type: "replace", card: renameField(card, id, name) }, { quiet: true })
    );
  };
  return (
    <Row label="Field name">
      <TextInput label="Field name" placeholder={id} whenDone value={value} onChange={rename} />
    </Row>
  );
}
