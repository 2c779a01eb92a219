import { WandSparkles } from "lucide-react";
import type { ReactNode } from "react";
import type { CardNode } from "@/lib/card/card";
import type { NodeType } from "@/lib/card/nodes";
import { nameOf } from "@/lib/card/tree";
import { createNode } from "@/lib/edit/create";
import { isField } from "@/lib/form/rule";
import { Button } from "../../../ui/button";
import { useCommand } from "../../commands/command-controls";
import { useEditorStore } from "../../store/context";
import { SelectInput } from "../controls/select-input";
import { TextInput } from "../controls/text-input";
import { Hint, Row, Section } from "../section";
import { useValue } from "../use-value";

const FALLBACKS = [
  ["hide", "Leave it out"],
  ["node", "Show something else"],
] as const;

function FallbackRows({ id }: { id: string }): ReactNode {
  const store = useEditorStore();
  const { value, onChange } = useValue<CardNode | "hide">("fallback");
  const write = useCommand("writeFallback");
  const choose = (choice: "hide" | "node" | undefined): void => {
    if (choice === "node")
      store
        .getState()
        .edit({ type: "addFallback", id, node: { ...createNode("column"), children: [createNode("text")] } });
    else onChange(choice);
  };
  return (
    <>
      <Row label="Fallback">
        <SelectInput
          label="Fallback"
          none="None"
          options={FALLBACKS}
          value={typeof value === "object" ? "node" : value}
          onChange={choose}
        />
      </Row>
      <Hint>For apps that cannot draw this node or something inside it.</Hint>
      <Button size="sm" icon={WandSparkles} onClick={write.run}>
        {value ? "Write it afresh" : "Write one for me"}
      </Button>
      {typeof value === "object" && (
        <Button size="sm" onClick={() => store.getState().select([value.id])}>
          <span className="truncate">Edit the fallback “{nameOf(value)}”</span>
        </Button>
      )}
    </>
  );
}

/** The keys that belong to one node alone. */
export function DetailsSection({ id, type }: { id: string; type: NodeType }): ReactNode {
  const label = useValue<string>("label");
  const ownId = useValue<string>("id");
  return (
    <Section title="Details">
      {type !== "image" && !isField({ type }) && (
        <Row label="Read as">
          <TextInput label="Screen reader label" placeholder="For screen readers" {...label} />
        </Row>
      )}
      <Row label="Id">
        <TextInput
          label="Id"
          whenDone
          value={id}
          onChange={(next = id, burst) => ownId.onChange(next, burst)}
        />
      </Row>
      <FallbackRows id={id} />
    </Section>
  );
}
