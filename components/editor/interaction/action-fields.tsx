import type { ReactNode } from "react";
import type { Action, ActionType } from "@/lib/card/action";
import { ChoiceInput } from "../inspector/controls/choice-input";
import { DataInput } from "../inspector/controls/data-input";
import { LinkInput } from "../inspector/controls/link-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Hint, Row } from "../inspector/section";
import { partOf, type Binding } from "../inspector/use-value";
import { useEditor } from "../store/context";
import { FlowActionFields } from "./flow-action-fields";
import { NodeInput } from "./node-input";
import { InsertFields, PutFields, RemoveFields, SetFields } from "./state-action-fields";

function TimerInput(props: Binding<string>): ReactNode {
  const timers = useEditor((state) => state.card.timers) ?? [];
  if (timers.length === 0 && !props.value) return <Hint>Add a timer in the Data tab first.</Hint>;
  return (
    <Row>
      <SelectInput
        label="Timer"
        none="Choose a timer"
        options={timers.map(({ name }) => [name, name] as const)}
        {...props}
      />
    </Row>
  );
}

const COMMANDS = [
  { value: "start", label: "Start afresh" },
  { value: "stop", label: "Stop" },
] as const;

interface ActionFieldsProps {
  action: Extract<Action, { type: Exclude<ActionType, "menu"> }>;
  onChange: Binding<Action>["onChange"];
  nodeId?: string;
}

/** The controls for one action's own keys. */
export function ActionFields({ action: value, onChange, nodeId }: ActionFieldsProps): ReactNode {
  switch (value.type) {
    case "open":
      return <LinkInput label="Link" {...partOf({ value, onChange }, "url")} />;
    case "dismiss":
      return null;
    case "track":
      return (
        <TextInput
          label="Event name"
          placeholder="Event name, such as coupon_used"
          {...partOf({ value, onChange }, "name")}
        />
      );
    case "emit":
      return (
        <>
          <TextInput
            label="Message name"
            placeholder="Name that the app listens for"
            {...partOf({ value, onChange }, "name")}
          />
          <DataInput label="Parameters" {...partOf({ value, onChange }, "params")} />
        </>
      );
    case "set":
      return <SetFields action={value} onChange={onChange} nodeId={nodeId} />;
    case "insert":
      return <InsertFields action={value} onChange={onChange} nodeId={nodeId} />;
    case "put":
      return <PutFields action={value} onChange={onChange} nodeId={nodeId} />;
    case "remove":
      return <RemoveFields action={value} onChange={onChange} nodeId={nodeId} />;
    case "copy":
      return (
        <TextInput
          label="Text to copy"
          placeholder="Such as a coupon code"
          {...partOf({ value, onChange }, "text")}
        />
      );
    case "toast":
      return (
        <TextInput label="Message" placeholder="Such as Saved" {...partOf({ value, onChange }, "text")} />
      );
    case "share":
      return (
        <>
          <TextInput
            label="Text to share"
            placeholder="A few words"
            {...partOf({ value, onChange }, "text")}
          />
          <LinkInput label="Link to share" {...partOf({ value, onChange }, "url")} />
        </>
      );
    case "tooltip":
      return (
        <>
          <TextInput
            label="Tooltip text"
            placeholder="What it says"
            {...partOf({ value, onChange }, "text")}
          />
          <NodeInput label="Beside" none="Beside this node" {...partOf({ value, onChange }, "target")} />
        </>
      );
    case "scrollTo":
      return (
        <NodeInput label="Node to go to" none="Choose a node" {...partOf({ value, onChange }, "target")} />
      );
    case "timer":
      return (
        <>
          <TimerInput {...partOf({ value, onChange }, "name")} />
          <Row>
            <ChoiceInput
              label="Timer command"
              choices={COMMANDS}
              initial="start"
              {...partOf({ value, onChange }, "command")}
            />
          </Row>
        </>
      );
    case "play":
    case "pause":
      return (
        <NodeInput
          label="Video"
          none="Choose a video"
          types={["video"]}
          missing="Add a video to the card first."
          {...partOf({ value, onChange }, "target")}
        />
      );
    default:
      return <FlowActionFields action={value} onChange={onChange} nodeId={nodeId} />;
  }
}
