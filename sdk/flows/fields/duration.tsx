import type { ReactNode } from "react";
import { durationOf, minutesIn } from "@/lib/form/time";
import type { ViewProps } from "../../renderer/box";
import { frame, useDraft, useField } from "./field";
import { parseNumber } from "@/lib/form/numbers";

const UNITS = { day: 1440, hour: 60, minute: 1 };

/** The locale's word for several of a unit. */
function nameOfUnit(unit: string, locale: string | undefined): string {
  const parts = new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay: "long" }).formatToParts(5);
  return parts.find(({ type }) => type === "unit")?.value ?? unit;
}

export function Duration(props: ViewProps<"duration">): ReactNode {
  const { locale } = props.host;
  const field = useField(props);
  const units = Object.entries(UNITS).slice(props.node.days ? 0 : 1);
  const [texts, type] = useDraft<string[]>(
    field,
    (value) => {
      const minutes = typeof value === "string" ? minutesIn(value) : undefined;
      return units.map(([, size], index) =>
        minutes === undefined
          ? ""
          : String(Math.floor((minutes % (units[index - 1]?.[1] ?? Infinity)) / size)),
      );
    },
    (typed) => {
      if (typed.every((text) => !text.trim())) return undefined;
      const parts = units.map(
        ([, size], at) => size * (parseNumber(typed[at]?.trim() || "0", locale) ?? NaN),
      );
      // What is no length of time is kept as it is, for the check to refuse.
      return parts.every((part) => part >= 0)
        ? durationOf(Math.round(parts.reduce((sum, part) => sum + part)))
        : typed.join(":");
    },
  );
  const inputs = units.map(([unit], index) => (
    <label key={unit} className="cs-control" style={{ flex: "1 1 0" }}>
      <input
        {...field.input}
        className="cs-input"
        style={{ paddingInlineEnd: 4 }}
        inputMode="numeric"
        autoComplete="off"
        placeholder="0"
        readOnly={props.node.readOnly}
        value={texts[index] ?? ""}
        onChange={({ currentTarget }) =>
          type(texts.map((text, at) => (at === index ? currentTarget.value : text)))
        }
      />
      <span className="cs-note">{nameOfUnit(unit, locale)}</span>
    </label>
  ));
  return frame(field, <div className="cs-parts">{inputs}</div>, { role: "group" });
}
