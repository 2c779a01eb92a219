import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Timer, Watcher } from "@/lib/card/behaviour";
import { IconButton } from "../../ui/button";
import { Hint, Section } from "../inspector/section";
import { useEditor, useEditorStore } from "../store/context";
import { openNext } from "./entry-row";
import { freeName } from "./items";
import { addStateKey } from "./new-state-key";
import { SchemaBadge } from "./schema-badge";
import StateKeys from "./state-keys";
import { DEFAULT_SECONDS, Timers } from "./timers";
import { useCardValue } from "./use-card-value";
import { Watchers } from "./watchers";

interface ListSectionProps {
  title: string;
  add: string;
  onAdd: () => void;
  /** What it is for. It shows while the list is empty. */
  hint: string | false;
  children: ReactNode;
}

function ListSection({ title, add, onAdd, hint, children }: ListSectionProps): ReactNode {
  const action = (
    <>
      <SchemaBadge version={2} />
      <IconButton icon={Plus} label={add} onClick={onAdd} />
    </>
  );
  return (
    <Section title={title} action={action}>
      {hint ? <Hint>{hint}</Hint> : children}
    </Section>
  );
}

export function StateSection(): ReactNode {
  const store = useEditorStore();
  const empty = useEditor(({ card }) => Object.keys(card.state ?? {}).length === 0);
  return (
    <ListSection
      title="State"
      add="Add a value to the state"
      onAdd={() => addStateKey(store)}
      hint={empty && "Values that taps change, such as liked."}
    >
      <StateKeys />
    </ListSection>
  );
}

export function WatchersSection(): ReactNode {
  const inBlock = useEditor((state) => state.blockId !== undefined);
  const watchers = useCardValue<Watcher[]>("watch");
  const list = watchers.value ?? [];
  const add = (): void => {
    if (!watchers.onChange([...list, {}])) openNext(`Watcher ${list.length + 1}`);
  };
  // A block's watchers and timers do not run.
  if (inBlock && list.length === 0) return null;
  return (
    <ListSection
      title="Watchers"
      add="Add a watcher"
      onAdd={add}
      hint={list.length === 0 && "Actions that run when a condition holds."}
    >
      <Watchers {...watchers} />
    </ListSection>
  );
}

export function TimersSection(): ReactNode {
  const inBlock = useEditor((state) => state.blockId !== undefined);
  const timers = useCardValue<Timer[]>("timers");
  const list = timers.value ?? [];
  const add = (): void => {
    const name = freeName("timer", (each) => list.some((timer) => timer.name === each));
    if (!timers.onChange([...list, { name, seconds: DEFAULT_SECONDS }])) openNext(`Timer ${name}`);
  };
  if (inBlock && list.length === 0) return null;
  return (
    <ListSection
      title="Timers"
      add="Add a timer"
      onAdd={add}
      hint={list.length === 0 && "Actions that run after a time."}
    >
      <Timers {...timers} />
    </ListSection>
  );
}
