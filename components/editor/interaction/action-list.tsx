import clsx from "clsx";
import { ArrowUp, Minus, Plus, Split } from "lucide-react";
import { useContext, useState, type ReactNode } from "react";
import { ACTIONS, type Action, type ActionType } from "@/lib/card/action";
import { valueAt } from "@/lib/card/values";
import { FAILURE } from "@/lib/personalise/reply";
import { Button, IconButton } from "../../ui/button";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { partOf, type Binding } from "../inspector/use-value";
import { ConditionInput } from "../personalise/condition-input";
import { PersonalScope } from "../personalise/scope";
import { ActionFields } from "./action-fields";
import { itemOf } from "./items";

export interface ActionsProps extends Binding<Action[]> {
  /** The node whose state the actions reach. Without one it is the card's alone. */
  nodeId?: string;
}

const TYPES = Object.entries(ACTIONS).map(
  ([type, { label, schemaVersion }]) =>
    [type as ActionType, label, schemaVersion > 1 ? `Needs schema ${schemaVersion}` : undefined] as const,
);

/** What an action keeps when its type changes. A name or a path means something else to another type. */
const CARRIED = ["text", "url"];

function retyped(action: Action, type: ActionType): Action {
  const kept = Object.entries(action).filter(
    ([key]) => key === "if" || (CARRIED.includes(key) && key in ACTIONS[type].keys),
  );
  return { type, ...Object.fromEntries(kept), ...(type === "menu" && { items: [{}] }) };
}

type MenuItem = { text?: string; do?: Action[] };

export function MenuItems({ nodeId, ...items }: Binding<MenuItem[]> & { nodeId?: string }): ReactNode {
  const list = items.value ?? [];
  return (
    <>
      {list.map((_, index) => {
        const item = itemOf(items, index);
        const actions = partOf(item, "do");
        return (
          <div
            key={index}
            role="group"
            aria-label={`Menu item ${index + 1}`}
            className="flex flex-col gap-1.5 border-l-2 pl-2"
          >
            <div className="-mr-1.5 flex gap-0.5">
              <TextInput label="Item text" placeholder="What the item says" {...partOf(item, "text")} />
              <IconButton
                icon={Plus}
                label="Add an action to this item"
                onClick={() => actions.onChange([...(actions.value ?? []), { type: "open" }])}
              />
              <IconButton icon={Minus} label="Remove this item" onClick={() => item.onChange(undefined)} />
            </div>
            <ActionList {...actions} nodeId={nodeId} inMenu />
          </div>
        );
      })}
      <Button
        variant="link"
        size="sm"
        icon={Plus}
        onClick={() => items.onChange([...list, {}])}
        className="-ml-2 self-start"
      >
        Add a menu item
      </Button>
    </>
  );
}

interface ActionEditorProps {
  action: Action;
  onChange: Binding<Action>["onChange"];
  /** How often the list's actions have changed places. */
  shuffles: number;
  /** Left out for the first action. */
  onRaise?: () => void;
  nodeId?: string;
  inMenu?: boolean;
}

function ActionEditor({ action, onChange, shuffles, onRaise, nodeId, inMenu }: ActionEditorProps): ReactNode {
  const condition = partOf({ value: action, onChange }, "if");
  const [askedAt, setAskedAt] = useState<number>();
  const conditional = askedAt === shuffles || condition.value !== undefined;
  const toggleCondition = (): void => {
    setAskedAt(conditional ? undefined : shuffles);
    condition.onChange(undefined);
  };
  return (
    <>
      <div className="-mr-1.5 flex gap-0.5">
        <SelectInput
          label="Action"
          options={inMenu ? TYPES.filter(([type]) => type !== "menu") : TYPES}
          value={action.type}
          onChange={(type = "open") => onChange(retyped(action, type))}
        />
        {onRaise && <IconButton icon={ArrowUp} label="Run earlier" onClick={onRaise} />}
        <IconButton icon={Split} label="Run only if" pressed={conditional} onClick={toggleCondition} />
        <IconButton icon={Minus} label="Remove this action" onClick={() => onChange(undefined)} />
      </div>
      {action.type === "menu" ? (
        <MenuItems {...partOf({ value: action, onChange }, "items")} nodeId={nodeId} />
      ) : (
        <ActionFields
          key={`${action.type} ${shuffles}`}
          action={action}
          onChange={onChange}
          nodeId={nodeId}
        />
      )}
      {conditional && (
        <div className="flex flex-col gap-1 border-l-2 border-accent/30 pl-2">
          <span className="text-xs text-muted">Only if</span>
          <ConditionInput label="Only if" {...condition} />
        </div>
      )}
      <Outcomes action={action} onChange={onChange} nodeId={nodeId} />
    </>
  );
}

/** The further actions of one that waits for an answer. They read it as `result`. */
function Outcomes({
  action,
  onChange,
  nodeId,
}: Pick<ActionEditorProps, "action" | "onChange" | "nodeId">): ReactNode {
  const standpoint = useContext(PersonalScope);
  const lists = { value: action, onChange } as unknown as Binding<Record<string, Action[]>>;
  return Object.entries(ACTIONS[action.type].lists ?? {}).map(([key, title]) => {
    const actions = partOf(lists, key);
    const reply = key === "onError" ? FAILURE : { sample: valueAt(action, ["sample"]) };
    const add = (): void => void actions.onChange([...(actions.value ?? []), { type: "toast" }]);
    return (
      <div key={key} role="group" aria-label={title} className="flex flex-col gap-1.5 border-l-2 pl-2">
        <div className="-mr-1.5 flex items-center justify-between text-sm text-muted">
          {title}
          <IconButton icon={Plus} label={`Add an action to “${title}”`} onClick={add} />
        </div>
        <PersonalScope value={{ ...standpoint, reply }}>
          <ActionList {...actions} nodeId={nodeId} />
        </PersonalScope>
      </div>
    );
  });
}

export default function ActionList({
  nodeId,
  inMenu,
  ...list
}: ActionsProps & { inMenu?: boolean }): ReactNode {
  const actions = list.value ?? [];
  // Actions have no ids, so what is half-entered in one is dropped when they change places.
  const [shuffles, setShuffles] = useState(0);
  const raise = (action: Action, index: number): void => {
    setShuffles(shuffles + 1);
    list.onChange(actions.toSpliced(index, 1).toSpliced(index - 1, 0, action));
  };
  const change =
    (index: number): ActionEditorProps["onChange"] =>
    (action, burst) => {
      if (!action) setShuffles(shuffles + 1);
      return itemOf(list, index).onChange(action, burst);
    };
  return actions.map((action, index) => (
    <div
      key={index}
      role="group"
      aria-label={`Action ${index + 1}`}
      className={clsx("flex flex-col gap-1.5", index > 0 && "mt-1.5 border-t pt-3")}
    >
      <ActionEditor
        action={action}
        shuffles={shuffles}
        onChange={change(index)}
        onRaise={index > 0 ? () => raise(action, index) : undefined}
        nodeId={nodeId}
        inMenu={inMenu}
      />
    </div>
  ));
}
