import { lazy, type ReactNode } from "react";
import { definitionOf, type NodeType } from "@/lib/card/nodes";
import type { Field } from "@/lib/card/nodes/define";
import { LazyPart } from "../../../ui/lazy-part";
import { ArgumentsInput, BlockInput } from "../../blocks/instance-fields";
import { useEditor } from "../../store/context";
import { TitledActions } from "../controls/actions-input";
import { ColorInput } from "../controls/color-input";
import { DataInput } from "../controls/data-input";
import { IconInput } from "../controls/icon-input";
import { FitInput, ImageInput } from "../controls/image-input";
import { InstantInput } from "../controls/instant-input";
import { NumberInput } from "../controls/number-input";
import { TextInput } from "../controls/text-input";
import { Toggle } from "../controls/toggle";
import { Hint, Row } from "../section";
import { useValue } from "../use-value";

const RichTextInput = lazy(() => import("../../rich-text/rich-text-input"));

function FieldControl({ name, field }: { name: string; field: Field }): ReactNode {
  // The definition pairs each key with a control that fits its schema.
  const { value, bindable, onChange } = useValue<unknown>(name);
  const nodeId = useEditor((state) => state.selection.at(-1));
  const props = { label: field.label, value: value as never, bindable, onChange };
  switch (field.control) {
    case "richText":
      return (
        <LazyPart
          what="the text editor"
          placeholder={<div className="mb-6.5 h-23 flex-1 rounded-lg border" />}
        >
          <RichTextInput {...props} />
        </LazyPart>
      );
    case "text":
      return <TextInput {...props} placeholder={field.placeholder} />;
    case "number":
      return <NumberInput {...props} bounds={field.bounds} placeholder={field.initial} />;
    case "icon":
      return <IconInput {...props} />;
    case "image":
      return <ImageInput {...props} />;
    case "fit":
      return <FitInput {...props} />;
    case "toggle":
      return <Toggle {...props} />;
    case "block":
      return <BlockInput {...props} />;
    case "params":
      return <ArgumentsInput />;
    case "color":
      return <ColorInput {...props} initial="$primary" />;
    case "instant":
      return <InstantInput {...props} />;
    case "actions":
      return <TitledActions title={field.label} value={props.value} onChange={onChange} nodeId={nodeId} />;
    case "data":
      return <DataInput {...props} />;
  }
}

const FULL_WIDTH: Field["control"][] = ["richText", "image", "block", "params", "actions"];

/** The keys that only this type of node has, as its definition lists them. */
export function ContentSection({ type }: { type: NodeType }): ReactNode {
  const label = useValue<string>("label");
  const fields = Object.entries(definitionOf(type).fields);
  if (fields.length === 0) return null;
  return (
    <div className="flex flex-col gap-1.5 px-3.5 pb-3.5">
      {fields.map(([name, field]) => (
        <Row key={name} label={FULL_WIDTH.includes(field.control) ? undefined : field.label}>
          <FieldControl name={name} field={field} />
        </Row>
      ))}
      {type === "custom" && <Hint>The picture stands in for the component here. Apps never get it.</Hint>}
      {type === "image" && (
        <Row label="Alt text">
          <TextInput label="Alternative text" placeholder="What the picture shows" {...label} />
        </Row>
      )}
    </div>
  );
}
