import type { CSSProperties, ReactNode } from "react";
import { optionsOf, type Option } from "@/lib/form/rule";
import type { ViewProps } from "../../renderer/box";
import { icon } from "../icons";
import { frame, nameOf, soleInput, useField, type Field } from "./field";

const MOST_STARS = 10;

/** An attribute for the style sheet. */
export const flag = (on: boolean): "" | undefined => (on ? "" : undefined);

export function Checkbox(props: ViewProps<"checkbox" | "switch">): ReactNode {
  const { type, label, readOnly } = props.node;
  const field = useField(props);
  const input = (
    <input
      {...soleInput(field)}
      type="checkbox"
      role={type === "switch" ? type : undefined}
      aria-readonly={readOnly}
      checked={field.value === true}
      onChange={({ currentTarget }) => field.change(currentTarget.checked)}
    />
  );
  const control = (
    <label className="cs-choice">
      {type === "checkbox" && input}
      <span>{label}</span>
      {type === "switch" && input}
    </label>
  );
  return frame(field, control, { labelled: true });
}

function radioInput(field: Field, value: Option["value"], label?: string): ReactNode {
  return (
    <input
      {...field.input}
      type="radio"
      name={field.id}
      aria-label={label}
      checked={field.value === value}
      onChange={() => field.change(value)}
    />
  );
}

export function Radio(props: ViewProps<"radio">): ReactNode {
  const field = useField(props);
  const options = optionsOf(field.node).map(({ value, text }, index) => (
    <label key={index} className="cs-choice" style={{ minHeight: 40 }}>
      {radioInput(field, value)}
      <span>{text}</span>
    </label>
  ));
  return frame(field, <div>{options}</div>, { role: "radiogroup" });
}

export function Rating(props: ViewProps<"rating">): ReactNode {
  const field = useField(props);
  const length = Math.min(props.node.max ?? 5, MOST_STARS);
  const stars = Array.from({ length }, (_, index) => (
    <label key={index} className="cs-star" data-on={flag(index < Number(field.value))}>
      {radioInput(field, index + 1, `${index + 1} / ${length}`)}
      {icon("star", length > 7 ? 24 : 32)}
    </label>
  ));
  return frame(field, <div style={{ display: "flex", marginInlineStart: -6 }}>{stars}</div>, {
    role: "radiogroup",
  });
}

function chips(field: Field, options: Option[]): ReactNode {
  const chosen = [field.value].flat();
  // In the options' order, and without a value whose option has gone.
  const toggled = (value: Option["value"]): Option["value"][] =>
    [...new Set(options.map((option) => option.value))].filter(
      (each) => chosen.includes(each) !== (each === value),
    );
  return (
    <div className="cs-parts" style={{ maxHeight: 264, overflowY: "auto", margin: -4, padding: 4 }}>
      {options.map(({ value, text }, index) => (
        <label key={index} className="cs-chip" data-on={flag(chosen.includes(value))}>
          <input
            {...field.input}
            type="checkbox"
            aria-readonly={field.node.readOnly}
            checked={chosen.includes(value)}
            onChange={() => field.change(toggled(value))}
          />
          {text}
        </label>
      ))}
    </div>
  );
}

export function Select(props: ViewProps<"select">): ReactNode {
  const { multiple, placeholder, required, readOnly } = props.node;
  const field = useField(props);
  const options = optionsOf(field.node);
  if (multiple) return frame(field, chips(field, options), { role: "group" });
  // By place, since a native select would turn numbers into texts.
  const chosen = options.findIndex(({ value }) => value === field.value);
  return frame(
    field,
    <div className="cs-control">
      <select
        {...soleInput(field)}
        className="cs-input"
        aria-readonly={readOnly}
        data-blank={flag(chosen < 0)}
        value={chosen}
        onChange={({ currentTarget }) => field.change(options[Number(currentTarget.value)]?.value)}
      >
        <option value={-1} hidden={required} disabled={readOnly}>
          {placeholder}
        </option>
        {options.map(({ text }, index) => (
          <option key={index} value={index} disabled={readOnly && index !== chosen}>
            {text}
          </option>
        ))}
      </select>
      {icon("down", 18)}
    </div>,
  );
}

export function Slider(props: ViewProps<"slider">): ReactNode {
  const { min = 0, max = 100, step = 1, readOnly } = props.node;
  const field = useField(props);
  const value = Number(field.value);
  const share = `${((value - min) / (max - min || 1)) * 100}%`;
  const control = (
    <input
      {...{ ...field.input, id: field.id, min, max, step, value }}
      type="range"
      className="cs-slider"
      aria-label={nameOf(field)}
      aria-readonly={readOnly}
      style={{ "--cs-share": share } as CSSProperties}
      onChange={({ currentTarget }) => field.change(currentTarget.valueAsNumber)}
    />
  );
  const aside = (
    <span aria-hidden className="cs-label" style={{ fontVariantNumeric: "tabular-nums" }}>
      {value.toLocaleString(props.host.locale)}
    </span>
  );
  return frame(field, control, { aside });
}
