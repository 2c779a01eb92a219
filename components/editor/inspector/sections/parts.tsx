import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { CardNode } from "@/lib/card/card";
import { positionAtEnd } from "@/lib/edit/locate";
import { PARTS } from "@/lib/edit/starter";
import { Button } from "../../../ui/button";
import { editAndAnnounce } from "../../commands/node-actions";
import { leadPlace, useEditor, useEditorStore } from "../../store/context";
import type { EditorState, EditorStore } from "../../store/store";
import { TextInput } from "../controls/text-input";
import { Row } from "../section";
import { useValue } from "../use-value";

/** The carousel, scroller or tabs that is selected, or whose child is. */
export function holderOfParts(state: EditorState): CardNode | undefined {
  const place = leadPlace(state);
  const parent = place?.index === undefined ? undefined : place.parent?.node;
  return [place?.node, parent].find((node) => node && PARTS[node.type]);
}

export function addPart(store: EditorStore): void {
  const holder = holderOfParts(store.getState());
  const node = holder && PARTS[holder.type]?.create((holder.children?.length ?? 0) + 1);
  if (node) editAndAnnounce(store, { type: "insert", nodes: [node], at: positionAtEnd(holder) }, "Added");
}

/** A tab's title, and a button for one more page, item or tab. */
export function PartRows(): ReactNode {
  const store = useEditorStore();
  const title = useValue<string>("tab");
  const isTab = useEditor((state) => {
    const place = leadPlace(state);
    return place?.index !== undefined && place.parent?.node.type === "tabs";
  });
  const noun = useEditor((state) => PARTS[holderOfParts(state)?.type ?? "text"]?.noun);
  if (!noun) return null;
  return (
    <div className="flex flex-col gap-1.5 px-3.5 pb-3.5">
      {isTab && (
        <Row label="Tab title">
          <TextInput label="Tab title" placeholder="Shown in the bar" {...title} />
        </Row>
      )}
      <Button size="sm" icon={Plus} onClick={() => addPart(store)}>
        Add {noun}
      </Button>
    </div>
  );
}
