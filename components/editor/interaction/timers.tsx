import type { ReactNode } from "react";
import type { Timer } from "@/lib/card/behaviour";
import { BOUNDS } from "@/lib/card/bounds";
import { renameTimer } from "@/lib/edit/state";
import { TitledActions } from "../inspector/controls/actions-input";
import { NumberInput } from "../inspector/controls/number-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Toggle } from "../inspector/controls/toggle";
import { Row } from "../inspector/section";
import { partOf, type Binding } from "../inspector/use-value";
import { useEditorStore } from "../store/context";
import { EntryRow } from "./entry-row";
import { itemOf } from "./items";

export const DEFAULT_SECONDS = 5;

function TimerEditor({ index, ...timer }: Binding<Timer> & { index: number }): ReactNode {
  const store = useEditorStore();
  const [seconds, paused] = [partOf(timer, "seconds"), partOf(timer, "paused")];
  const rename = (name: string | undefined): string | undefined => {
    const { card, edit } = store.getState();
    if (!name) return "Give it a name.";
    if (card.timers?.some((other, at) => other.name === name && at !== index)) return "That name is taken.";
    return edit({ type: "replace", card: renameTimer(card, index, name) }, { quiet: true });
  };
  return (
    <>
      <Row label="Name">
        <TextInput label="Timer name" whenDone value={timer.value?.name} onChange={rename} />
      </Row>
      <Row label="Starts">
        <SelectInput
          label="Starts"
          none="With the card"
          options={[["paused", "When an action starts it"]]}
          value={paused.value ? "paused" : undefined}
          onChange={(choice) => paused.onChange(choice ? true : undefined)}
        />
      </Row>
      <Row label="Waits">
        <NumberInput
          label="Seconds"
          suffix="seconds"
          bounds={BOUNDS.seconds}
          value={seconds.value}
          onChange={(next, burst) => seconds.onChange(next ?? DEFAULT_SECONDS, burst)}
        />
      </Row>
      <Row label="Repeats">
        <Toggle label="Repeats" {...partOf(timer, "repeat")} />
      </Row>
      <TitledActions title="Then" {...partOf(timer, "do")} />
    </>
  );
}

export function Timers(list: Binding<Timer[]>): ReactNode {
  return list.value?.map(({ name, seconds, repeat }, index) => (
    <EntryRow
      key={index}
      label={`Timer ${name}`}
      name={name}
      summary={`${repeat ? "every" : "after"} ${seconds} s`}
      onRemove={() => itemOf(list, index).onChange(undefined)}
    >
      <TimerEditor index={index} {...itemOf(list, index)} />
    </EntryRow>
  ));
}
