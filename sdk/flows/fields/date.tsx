import type { ReactNode } from "react";
import { isRecord, type Json } from "@/lib/card/values";
import type { ViewProps } from "../../renderer/box";
import { say } from "../flow";
import { flag } from "./choices";
import { frame, nameOf, soleInput, useDraft, useField } from "./field";
import { asKind, fromLocal, toLocal } from "./moments";

const INPUT_TYPES = { date: "date", time: "time", dateTime: "datetime-local" };
const USUAL_TIMES = { start: "09:00", end: "10:00" };
/** Without it a browser takes years of six digits. */
const LAST_DAY = "9999-12-31";

type End = keyof typeof USUAL_TIMES;

/** It keeps the times while all day is on, so that they come back. */
type Draft = Record<End, string> & { allDay: boolean };

export function DateField(props: ViewProps<"date">): ReactNode {
  const { node, scope } = props;
  const { range, readOnly } = node;
  const field = useField(props);
  const offersAllDay = node.kind === "dateTime" && Boolean(node.allDay);
  const kindOf = ({ allDay }: Draft): keyof typeof INPUT_TYPES => (allDay ? "date" : (node.kind ?? "date"));
  const textOf = (draft: Draft, end: End): string => asKind(draft[end], kindOf(draft), USUAL_TIMES[end]);
  const [draft, type] = useDraft<Draft>(
    field,
    (value) => {
      const [start = "", end = ""] = (isRecord(value) ? [value.start, value.end] : [value]).map(toLocal);
      return { start, end, allDay: offersAllDay && start !== "" && !start.includes("T") };
    },
    (typed): Json | undefined => {
      const [start, end] = [fromLocal(textOf(typed, "start")), fromLocal(textOf(typed, "end"))];
      return range && (start || end) ? { start, end } : start || undefined;
    },
  );
  const kind = kindOf(draft);

  const input = (end: End, own: object): ReactNode => (
    <div className="cs-control">
      <input
        {...own}
        type={INPUT_TYPES[kind]}
        className="cs-input"
        data-blank={flag(!draft[end])}
        value={textOf(draft, end)}
        readOnly={readOnly}
        min={
          (end === "end" && textOf(draft, "start")) || asKind(toLocal(node.min), kind, "00:00") || undefined
        }
        max={asKind(toLocal(node.max ?? LAST_DAY), kind, "23:59") || undefined}
        onChange={({ currentTarget: { value } }) =>
          type({ ...draft, [end]: value && draft.allDay ? value + draft[end].slice(10) : value })
        }
      />
    </div>
  );
  const part = (end: End, label: string): ReactNode => (
    <label className="cs-part" style={{ flex: `1 1 ${kind === "dateTime" ? 230 : 140}px` }}>
      <span className="cs-note">{say(scope, label)}</span>
      {input(end, { ...field.input, "aria-required": node.required })}
    </label>
  );
  return frame(
    field,
    <>
      {offersAllDay && (
        <label className="cs-choice">
          <span>{say(scope, "All day")}</span>
          <input
            type="checkbox"
            role="switch"
            disabled={node.disabled || readOnly}
            checked={draft.allDay}
            onChange={() => type({ ...draft, allDay: !draft.allDay })}
          />
        </label>
      )}
      {range ? (
        <div className="cs-parts">
          {part("start", "Starts")}
          {part("end", "Ends")}
        </div>
      ) : (
        input("start", { ...soleInput(field), "aria-label": nameOf(field) })
      )}
    </>,
    { role: range ? "group" : undefined },
  );
}
