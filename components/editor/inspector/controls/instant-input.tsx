import type { ReactNode } from "react";
import { Hint } from "../section";
import { FIELD_CLASS, type ControlProps } from "./control";
import { OrExpression } from "./expression-chip";
import { joinInstant, localOffset, OFFSETS, splitInstant } from "./instant";
import { SelectInput } from "./select-input";
import { useDraft } from "./use-draft";

const LOCAL_TIME = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** A date and a time, with the offset from UTC that they are in. */
export function InstantInput({ label, value, bindable, onChange }: ControlProps<string>): ReactNode {
  const [draft, keep] = useDraft(value);
  const instant = splitInstant(value);
  const mine = localOffset(instant?.clock);
  const offset = instant?.offset ?? mine;
  const enter = (clock: string): void => {
    // The field is empty while a part of it is being typed. Someone's own offset follows summer time.
    const next = clock && joinInstant({ clock, offset: offset === mine ? localOffset(clock) : offset });
    if (!next || onChange(next, true)) keep({ text: clock }, value);
    else keep(undefined);
  };
  return (
    <OrExpression
      of={{ label, value, bindable, onChange }}
      want={{ kind: "date", control: (props) => <InstantInput {...props} /> }}
    >
      <div className="flex min-w-0 flex-1 flex-col gap-1.5">
        <input
          type="datetime-local"
          aria-label={label}
          max="9999-12-31T23:59"
          value={draft?.text ?? instant?.clock ?? ""}
          onChange={(event) => enter(event.target.value)}
          onBlur={() => keep(undefined)}
          className={FIELD_CLASS}
        />
        {instant && (
          <SelectInput
            label="Time zone"
            options={OFFSETS.map(
              (each) => [each, `UTC${each}${each === mine ? " (your time)" : ""}`] as const,
            )}
            value={offset}
            onChange={(next = mine) => onChange(joinInstant({ ...instant, offset: next }))}
            className="flex-none"
          />
        )}
        {instant && offset !== mine && (
          <Hint>That is {LOCAL_TIME.format(new Date(joinInstant(instant)))} in your time.</Hint>
        )}
      </div>
    </OrExpression>
  );
}
