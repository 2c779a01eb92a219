import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { Input } from "../../ui/form";

interface NumberInputProps extends Omit<ComponentProps<"input">, "onChange"> {
  unit?: "%" | "days";
  onChange: (typed: string) => void;
}

/** It holds text, so that what is not a number can be named instead of dropped. */
export function NumberInput({ unit, className, onChange, ...input }: NumberInputProps): ReactNode {
  return (
    <span className={clsx("relative block shrink-0", className)}>
      <Input
        {...input}
        inputMode="decimal"
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
        className={clsx("tabular-nums", unit === "%" ? "pr-7" : unit && "pr-12")}
      />
      <span className="pointer-events-none absolute top-2 right-3 text-muted">{unit}</span>
    </span>
  );
}
