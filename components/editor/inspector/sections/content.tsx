import clsx from "clsx";
import { lazy, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { CardNode } from "@/lib/card/card";
import { definitionOf, type NodeType } from "@/lib/card/nodes";
import type { Field } from "@/lib/card/nodes/define";
import { keyApplies, settingKey } from "@/lib/edit/node-keys";
import { isField } from "@/lib/form/rule";
import { LazyPart } from "../../../ui/lazy-part";
import { ArgumentsInput, BlockInput } from "../../blocks/instance-fields";
import { FieldNameRow } from "../../fields/field-name";
import { leadPlace, useEditor, useEditorStore } from "../../store/context";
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
import { useValue, type Binding } from "../use-value";

const FlowControl = lazy(() => import("../../fields/flow-control"));
const RichTextInput = lazy(() => import("../../rich-text/rich-text-input"));

/** A field's kind decides which of its other keys apply. */
function useOwnKey(name: string): Binding<unknown> {
  const store = useEditorStore();
  const binding = useValue<unknown>(name);
  const onChange: typeof binding.onChange = (value, burst) => {
    const node = leadPlace(store.getState())?.node;
    return node && isField(node) && !burst
      ? store.getState().edit(settingKey(node, name, value))
      : binding.onChange(value, burst);
  };
  return { ...binding, onChange };
}

function FieldControl({ name, field }: { name: string; field: Field }): ReactNode {
  // The definition pairs each key with a control that fits its schema.
  const { value, bindable, onChange } = useOwnKey(name);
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
    case "request":
      return null;
    default:
      return (
        <LazyPart what="this control" placeholder={<div className="h-7" />}>
          <FlowControl name={name} field={field} {...props} />
        </LazyPart>
      );
  }
}

const FULL_WIDTH: Field["control"][] = [
  "richText",
  "image",
  "block",
  "params",
  "actions",
  "options",
  "headings",
  "menu",
  "code",
];

/** What shapes a field comes first, then what it starts with, then its rules. */
const FIELD_ORDER = [
  ...[
    "kind",
    "range",
    "allDay",
    "days",
    "screen",
    "options",
    "valueKey",
    "textKey",
    "searchParam",
    "multiple",
  ],
  ...[
    "placeholder",
    "hint",
    "value",
    "required",
    "requiredMessage",
    "minLength",
    "maxLength",
    "min",
    "max",
    "step",
  ],
  "invalidMessage",
];

function shownKeys(node: CardNode | undefined): string[] {
  if (!node) return [];
  const { fields } = definitionOf(node.type);
  const keys = Object.keys(fields).filter(
    (key) => fields[key]?.control !== "request" && keyApplies(node, key),
  );
  if (!isField(node)) return keys;
  return [...new Set([...FIELD_ORDER, ...keys])].filter((key) => key !== "field" && keys.includes(key));
}

/** The keys that only this type of node has, as its definition lists them. */
export function ContentSection({ type }: { type: NodeType }): ReactNode {
  const label = useValue<string>("label");
  const keys = useEditor(useShallow((state) => shownKeys(leadPlace(state)?.node)));
  const { fields } = definitionOf(type);
  if (keys.length === 0) return null;
  return (
    <div
      className={clsx("flex flex-col gap-1.5 px-3.5 pb-3.5", isField({ type }) && "[--row-label:5.25rem]")}
    >
      {isField({ type }) && (
        <>
          <Row label="Label">
            <TextInput label="Label" placeholder="What it asks" {...label} />
          </Row>
          <FieldNameRow />
        </>
      )}
      {keys.map((name) => {
        const field = fields[name] as Field;
        return (
          <Row key={name} label={FULL_WIDTH.includes(field.control) ? undefined : field.label}>
            <FieldControl name={name} field={field} />
          </Row>
        );
      })}
      {type === "custom" && <Hint>The picture stands in for the component here. Apps never get it.</Hint>}
      {type === "image" && (
        <Row label="Alt text">
          <TextInput label="Alternative text" placeholder="What the picture shows" {...label} />
        </Row>
      )}
    </div>
  );
}
