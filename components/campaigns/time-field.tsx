import { X } from "lucide-react";
import type { ReactNode } from "react";
import { readWallTime } from "@/lib/targeting/schedule";
import { IconButton } from "../ui/button";
import { Field, Input, Select } from "../ui/form";
import { isEmptyEntry, NO_TIME, type TimeEntry } from "./time-entry";

interface TimeFieldProps {
  label: string;
  hint?: string;
  problem?: string;
  /** The time that a date gets when it is chosen first. */
  usualTime: string;
  timeZone: string;
  value: TimeEntry;
  onChange: (value: TimeEntry) => void;
}

/** A date and a time on the clocks of a zone. Where they show it twice, it asks which time is meant. */
export function TimeField({ usualTime, timeZone, value, onChange, ...field }: TimeFieldProps): ReactNode {
  const reading = readWallTime(value, timeZone);
  const setDate = ({ value: date, validity }: HTMLInputElement): void => {
    const unfinished = validity.badInput;
    if (date === value.date && unfinished === Boolean(value.unfinished)) return;
    onChange(date || unfinished ? { date, time: value.time || usualTime, unfinished } : NO_TIME);
  };
  return (
    <div className="flex flex-col gap-2">
      <Field {...field}>
        {({ id, ...control }) => (
          <div className="grid grid-cols-[minmax(0,1fr)_8.25rem_auto] items-center gap-1.5">
            <Input
              {...control}
              id={id}
              type="date"
              max="2999-12-31"
              value={value.date}
              onChange={({ target }) => setDate(target)}
              onBlur={({ target }) => setDate(target)}
            />
            <Input
              {...control}
              type="time"
              aria-label={`${field.label}, time`}
              value={value.time}
              onChange={({ target }) => onChange({ ...value, time: target.value, second: false })}
            />
            <IconButton
              icon={X}
              label="Clear"
              aria-label={`${field.label}, clear`}
              disabled={isEmptyEntry(value)}
              onClick={({ currentTarget }) => {
                // React sees no change where an input is half typed.
                for (const input of currentTarget.parentElement?.querySelectorAll("input") ?? [])
                  input.value = "";
                onChange(NO_TIME);
              }}
            />
          </div>
        )}
      </Field>
      {reading.kind === "twice" && (
        <Field
          label={`The clocks go back that night, so ${value.time} occurs twice`}
          className="rounded-lg bg-amber-50 p-2.5 text-amber-900"
        >
          {(control) => (
            <Select
              {...control}
              value={value.second ? "second" : "first"}
              onChange={({ target }) => onChange({ ...value, second: target.value === "second" })}
              className="text-ink"
            >
              <option value="first">The first time ({reading.offsets[0]})</option>
              <option value="second">The second time ({reading.offsets[1]})</option>
            </Select>
          )}
        </Field>
      )}
    </div>
  );
}
