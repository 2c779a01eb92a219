import type { ReactNode } from "react";
import type { Watcher } from "@/lib/card/behaviour";
import { TitledActions } from "../inspector/controls/actions-input";
import { ChoiceInput } from "../inspector/controls/choice-input";
import { Hint, Row } from "../inspector/section";
import { partOf, type Binding } from "../inspector/use-value";
import { ConditionInput } from "../personalise/condition-input";
import { EntryRow } from "./entry-row";
import { itemOf } from "./items";

const MODES = [
  { value: "becomesTrue", label: "When it turns true" },
  { value: "whileTrue", label: "On every change" },
] as const;

function WatcherEditor(watcher: Binding<Watcher>): ReactNode {
  return (
    <>
      <span className="text-sm text-muted">When</span>
      <ConditionInput label="When" {...partOf(watcher, "when")} />
      <Row>
        <ChoiceInput label="How often" choices={MODES} initial="becomesTrue" {...partOf(watcher, "mode")} />
      </Row>
      <Hint>
        {watcher.value?.mode === "whileTrue"
          ? "It runs whenever a value in the condition changes, for as long as the condition holds."
          : "It runs once, and again only after the condition has been false."}
      </Hint>
      <TitledActions title="Then" {...partOf(watcher, "do")} />
    </>
  );
}

export function Watchers(list: Binding<Watcher[]>): ReactNode {
  return list.value?.map(({ when }, index) => (
    <EntryRow
      key={index}
      label={`Watcher ${index + 1}`}
      name="When"
      summary={String(when ?? "no condition yet").replace(/^\{\{ *| *\}\}$|\bstate\./g, "")}
      onRemove={() => itemOf(list, index).onChange(undefined)}
    >
      <WatcherEditor {...itemOf(list, index)} />
    </EntryRow>
  ));
}
