import { Eye, Pointer, Plus, Sparkles, Variable } from "lucide-react";
import { lazy, type ReactNode } from "react";
import type { Action } from "@/lib/card/action";
import { BOUNDS } from "@/lib/card/bounds";
import { IconButton } from "../../../ui/button";
import { LazyPart } from "../../../ui/lazy-part";
import { Menu, MenuItem } from "../../../ui/menu";
import { addStateKey } from "../../interaction/new-state-key";
import { useEditor, useEditorStore } from "../../store/context";
import { ActionsInput, AddAction } from "../controls/actions-input";
import { NumberInput } from "../controls/number-input";
import { SelectInput } from "../controls/select-input";
import { Hint, OptionalSection, Row, Section } from "../section";
import { partOf, useStyle, useValue } from "../use-value";

const StateKeys = lazy(() => import("../../interaction/state-keys"));

const useLeadId = (): string | undefined => useEditor((state) => state.selection.at(-1));

export function TapSection(): ReactNode {
  const actions = useValue<Action[]>("onTap");
  const nodeId = useLeadId();
  return (
    <Section title="When tapped" action={<AddAction label="Add an action" {...actions} />}>
      {Boolean(actions.value?.length) && <ActionsInput {...actions} nodeId={nodeId} />}
    </Section>
  );
}

function LongPressSection(): ReactNode {
  const actions = useValue<Action[]>("onLongPress");
  return (
    <Section title="When held" action={<AddAction label="Add an action to a long press" {...actions} />}>
      <ActionsInput {...actions} nodeId={useLeadId()} />
    </Section>
  );
}

const SHARES = { min: 1, max: 100, step: 5 };

function SeenSection(): ReactNode {
  const actions = useValue<Action[]>("onVisible");
  const { value: share, mixed, onChange } = useValue<number>("visibility", "share");
  return (
    <Section
      title="When seen"
      action={<AddAction label="Add an action to being seen" first={{ type: "track" }} {...actions} />}
    >
      <Row label="In view">
        <NumberInput
          label="Share in view"
          bounds={SHARES}
          placeholder={50}
          suffix="%"
          value={typeof share === "number" ? Math.round(share * 100) : share}
          mixed={mixed}
          onChange={(percent, burst) => onChange(percent && percent / 100, burst)}
        />
        <NumberInput
          label="Seconds in view"
          prefix="for"
          bounds={BOUNDS.dwell}
          placeholder={0}
          suffix="s"
          {...useValue<number>("visibility", "seconds")}
        />
      </Row>
      <ActionsInput {...actions} nodeId={useLeadId()} />
    </Section>
  );
}

function OwnStateSection({ id }: { id: string }): ReactNode {
  const store = useEditorStore();
  return (
    <Section
      title="Own state"
      action={
        <IconButton icon={Plus} label="Add a value to its own state" onClick={() => addStateKey(store, id)} />
      }
    >
      <LazyPart what="the state" placeholder={<div className="h-7" />}>
        <StateKeys owner={id} />
      </LazyPart>
      <Hint>For this node and those inside it. Each repeated row has its own.</Hint>
    </Section>
  );
}

const TRANSITIONS = [
  ["fade", "Fade"],
  ["slide", "Slide"],
  ["scale", "Scale"],
] as const;

function TransitionSection(): ReactNode {
  const transition = useStyle("transition");
  const type = partOf(transition, "type");
  return (
    <OptionalSection
      title="Transition"
      present
      onAdd={() => transition.onChange({ type: "fade" })}
      onRemove={() => transition.onChange(undefined)}
    >
      <Row>
        <SelectInput
          label="Kind of transition"
          options={TRANSITIONS}
          {...type}
          onChange={(next) => type.onChange(next ?? "fade")}
        />
        {transition.value && (
          <NumberInput
            label="Duration"
            bounds={BOUNDS.duration}
            placeholder={200}
            suffix="ms"
            className="max-w-22"
            {...partOf(transition, "duration")}
          />
        )}
      </Row>
      <Hint>How it appears, disappears and changes.</Hint>
    </OptionalSection>
  );
}

const NEEDS = "schema 2";

/** The rarer kinds of interaction. They share one line until they are used. `id` is that of a single selected node. */
export function InteractionSections({ id }: { id?: string }): ReactNode {
  const store = useEditorStore();
  const [held, seen] = [useValue<Action[]>("onLongPress"), useValue<Action[]>("onVisible")];
  const [state, transition] = [useValue<object>("state"), useStyle("transition")];
  const [isHeld, isSeen, hasState, moves] = [held, seen, state, transition].map(
    ({ value, mixed }) => mixed || value !== undefined,
  );
  const menu = (
    <Menu trigger={<IconButton icon={Plus} label="Add interaction" />}>
      <MenuItem
        icon={Pointer}
        hint={NEEDS}
        disabled={isHeld}
        onSelect={() => held.onChange([{ type: "toast" }])}
      >
        Long press
      </MenuItem>
      <MenuItem icon={Eye} hint={NEEDS} disabled={isSeen} onSelect={() => seen.onChange([{ type: "track" }])}>
        When seen
      </MenuItem>
      <MenuItem
        icon={Variable}
        hint={NEEDS}
        disabled={hasState || id === undefined}
        onSelect={() => addStateKey(store, id)}
      >
        Own state
      </MenuItem>
      <MenuItem
        icon={Sparkles}
        hint={NEEDS}
        disabled={moves}
        onSelect={() => transition.onChange({ type: "fade" })}
      >
        Transition
      </MenuItem>
    </Menu>
  );
  return (
    <>
      {isHeld && <LongPressSection />}
      {isSeen && <SeenSection />}
      {hasState && id !== undefined && <OwnStateSection id={id} />}
      {moves && <TransitionSection />}
      <Section title="More interaction" action={menu} />
    </>
  );
}
