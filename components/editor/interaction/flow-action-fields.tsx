import type { ReactNode } from "react";
import type { Action } from "@/lib/card/action";
import { withoutUndefined } from "@/lib/card/values";
import { fieldsInScope } from "@/lib/edit/fields";
import { lineage, placeOf } from "@/lib/edit/locate";
import { FIELD_TYPES, nameOfField } from "@/lib/form/rule";
import { DataInput } from "../inspector/controls/data-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Hint, Row } from "../inspector/section";
import { partOf, type Binding } from "../inspector/use-value";
import { RequestFields } from "../requests/request-fields";
import { useEditor } from "../store/context";
import { NavigateFields } from "./navigate-fields";
import { NodeInput } from "./node-input";
import { AnyValue } from "./state-action-fields";

type FlowType = "call" | "submit" | "reset" | "fill" | "focus" | "navigate" | "back" | "refresh";

interface FieldsProps<T extends FlowType = FlowType> {
  action: Extract<Action, { type: T }>;
  onChange: Binding<Action>["onChange"];
  nodeId?: string;
}

const NO_FIELDS = "Add a field to the card first.";

function FormInput({ nodeId, ...target }: Binding<string> & { nodeId?: string }): ReactNode {
  const inForm = useEditor(({ card }) =>
    lineage(placeOf(card, nodeId)).some(({ node }) => node.type === "form"),
  );
  return (
    <NodeInput
      label="Form"
      none={inForm ? "The form around it" : "The fields outside any form"}
      types={["form"]}
      {...target}
    />
  );
}

function FillFields({ action: value, onChange, nodeId }: FieldsProps<"fill">): ReactNode {
  const card = useEditor((state) => state.card);
  const names = fieldsInScope(card, placeOf(card, nodeId)).map(nameOfField);
  if (names.length === 0 && !value.field)
    return <Hint>There is no field here. Put this node inside a form.</Hint>;
  return (
    <>
      <Row>
        <SelectInput
          label="Field"
          none="Choose a field"
          options={names.map((name) => [name, name] as const)}
          {...partOf({ value, onChange }, "field")}
        />
      </Row>
      <AnyValue label="Value to fill in" {...partOf({ value, onChange }, "value")} />
    </>
  );
}

/** What a backend that sends nodes is told. Other remote nodes have no use for it. */
function useDriven(nodeId: string | undefined, target?: string): boolean {
  return useEditor(({ card }) => {
    const remote = lineage(placeOf(card, target ?? nodeId)).find(({ node }) => node.type === "remote")?.node;
    return remote?.type === "remote" && remote.nodes === true;
  });
}

function RefreshFields({ action: value, onChange, nodeId }: FieldsProps<"refresh">): ReactNode {
  const told = useDriven(nodeId, value.target) || value.name !== undefined || value.params !== undefined;
  return (
    <>
      <NodeInput
        label="What to load"
        none="The remote node around it"
        types={["remote"]}
        missing="Add a remote node to the card first."
        {...partOf({ value, onChange }, "target")}
      />
      {told && (
        <TextInput
          label="Name for the backend"
          placeholder="What the backend is told, such as next"
          {...partOf({ value, onChange }, "name")}
        />
      )}
      {told && <DataInput label="Parameters" {...partOf({ value, onChange }, "params")} />}
    </>
  );
}

function RequestOfAction({ action, onChange }: FieldsProps<"call" | "submit">): ReactNode {
  return (
    <RequestFields
      kind={action.type}
      request={action}
      onChange={(keys, burst) => onChange(withoutUndefined({ ...action, ...keys }), burst)}
    />
  );
}

function SubmitFields({ action: value, onChange, nodeId }: FieldsProps<"submit">): ReactNode {
  const told = useDriven(nodeId) || value.name !== undefined;
  return (
    <>
      <FormInput nodeId={nodeId} {...partOf({ value, onChange }, "target")} />
      <RequestOfAction action={value} onChange={onChange} />
      {told && (
        <TextInput
          label="Name for the backend"
          placeholder="What the backend is told, such as next"
          {...partOf({ value, onChange }, "name")}
        />
      )}
    </>
  );
}

/** The controls of the actions about forms, screens and requests. */
export function FlowActionFields({ action: value, onChange, nodeId }: FieldsProps): ReactNode {
  switch (value.type) {
    case "call":
      return <RequestOfAction action={value} onChange={onChange} />;
    case "submit":
      return <SubmitFields action={value} onChange={onChange} nodeId={nodeId} />;
    case "reset":
      return <FormInput nodeId={nodeId} {...partOf({ value, onChange }, "target")} />;
    case "fill":
      return <FillFields action={value} onChange={onChange} nodeId={nodeId} />;
    case "focus":
      return (
        <NodeInput
          label="Field"
          none="Choose a field"
          types={FIELD_TYPES}
          missing={NO_FIELDS}
          {...partOf({ value, onChange }, "target")}
        />
      );
    case "navigate":
      return <NavigateFields action={value} onChange={onChange} />;
    case "back": {
      const result = partOf({ value, onChange }, "result");
      return (
        <>
          <Hint>With a result, if the link or picker that opened this screen wants one:</Hint>
          <AnyValue
            label="Result"
            value={result.value}
            onChange={(next, burst) => result.onChange(next === "" ? undefined : next, burst)}
          />
        </>
      );
    }
    case "refresh":
      return <RefreshFields action={value} onChange={onChange} nodeId={nodeId} />;
  }
}
