import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { FIELD_CLASS, type ControlProps } from "./control";
import { OrExpression } from "./expression-chip";

interface SelectInputProps<T> extends ControlProps<T> {
  /** Those with a group come last, under its name. */
  options: readonly (readonly [value: T, label: string, group?: string])[];
  /** The words for having no value. Without them the key cannot be cleared here. */
  none?: string;
  className?: string;
}

export function SelectInput<T extends string | number>({
  label,
  value,
  mixed,
  bindable,
  onChange,
  options,
  none,
  className,
}: SelectInputProps<T>): ReactNode {
  // A value from the JSON pane that is not on offer is still shown.
  const all: typeof options =
    value === undefined || options.some(([known]) => known === value)
      ? options
      : [...options, [value, String(value)] as const];
  const optionsIn = (group?: string): ReactNode =>
    all
      .filter((option) => option[2] === group)
      .map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ));
  return (
    <OrExpression
      of={{ label, value, bindable, onChange }}
      want={{
        kind: "any",
        control: (props) => <SelectInput {...props} options={options} none="None" />,
      }}
      className={clsx("flex-1", className)}
    >
      <span className={clsx("relative block min-w-0 flex-1", className)}>
        <select
          aria-label={label}
          value={value ?? ""}
          onChange={(event) => onChange(all.find(([option]) => String(option) === event.target.value)?.[0])}
          className={clsx(FIELD_CLASS, "appearance-none truncate pr-6")}
        >
          {(none !== undefined || mixed) && <option value="">{mixed ? "Mixed" : none}</option>}
          {optionsIn()}
          {[...new Set(all.flatMap(([, , group]) => group ?? []))].map((group) => (
            <optgroup key={group} label={group}>
              {optionsIn(group)}
            </optgroup>
          ))}
        </select>
        <ChevronDown size={14} className="pointer-events-none absolute top-[7px] right-1.5 text-muted" />
      </span>
    </OrExpression>
  );
}
