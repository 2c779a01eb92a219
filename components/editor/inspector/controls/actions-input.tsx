import { ArrowUp, Minus } from "lucide-react";
import type { ReactNode } from "react";
import { ACTIONS, type Action, type ActionType } from "@/lib/card/action";
import { IconButton } from "../../../ui/button";
import { partOf, type Binding } from "../use-value";
import { DataInput } from "./data-input";
import { LinkInput } from "./link-input";
import { SelectInput } from "./select-input";
import { TextInput } from "./text-input";

const OPTIONS = Object.entries(ACTIONS).map(([type, { label }]) => [type as ActionType, label] as const);

function Details({ action, onChange }: { action: Action; onChange: Binding<Action>["onChange"] }): ReactNode {
  switch (action.type) {
    case "open":
      return <LinkInput label="Link" {...partOf({ value: action, onChange }, "url")} />;
    case "track":
      return (
        <TextInput
          label="Event name"
          placeholder="Event name, such as coupon_used"
          {...partOf({ value: action, onChange }, "name")}
        />
      );
    case "emit":
      return (
        <>
          <TextInput
            label="Message name"
            placeholder="Name that the app listens for"
            {...partOf({ value: action, onChange }, "name")}
          />
          <DataInput label="Parameters" {...partOf({ value: action, onChange }, "params")} />
        </>
      );
    default:
      return null;
  }
}

/** A list of actions, which run from top to bottom. */
export function ActionsInput({ value: actions = [], onChange }: Binding<Action[]>): ReactNode {
  return actions.map((action, index) => {
    const set: Binding<Action>["onChange"] = (next, burst) => {
      const list = next ? actions.with(index, next) : actions.toSpliced(index, 1);
      return onChange(list.length > 0 ? list : undefined, burst);
    };
    const raise = (): void => void onChange(actions.toSpliced(index, 1).toSpliced(index - 1, 0, action));
    return (
      <div
        key={index}
        role="group"
        aria-label={`Action ${index + 1}`}
        className="flex flex-col gap-1.5 not-last:mb-2"
      >
        <div className="flex gap-0.5">
          <SelectInput
            label="Action"
            options={OPTIONS}
            value={action.type}
            onChange={(type = "open") => set({ type })}
          />
          {index > 0 && <IconButton icon={ArrowUp} label="Run earlier" onClick={raise} />}
          <IconButton
            icon={Minus}
            label="Remove this action"
            onClick={() => set(undefined)}
            className="-mr-1.5"
          />
        </div>
        <Details action={action} onChange={set} />
      </div>
    );
  });
}
