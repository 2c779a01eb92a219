import clsx from "clsx";
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { BOUNDS, clamp, type Bounds } from "@/lib/card/bounds";
import { startGesture } from "../../gesture";
import { NUMBER } from "../../personalise/want";
import { FIELD_CLASS, type ControlProps } from "./control";
import { OrExpression } from "./expression-chip";
import { parseNumber } from "./parse-number";
import { useDraft } from "./use-draft";

interface Look {
  bounds: Bounds;
  /** A word or icon before the number. Dragging it changes the number. */
  prefix?: ReactNode;
  suffix?: string;
  /** What applies while the field is empty: a number to step from, or a word. */
  placeholder?: number | string;
  className?: string;
}

export const ANY_NUMBER: Bounds = { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER };

type Amount = number | string;

function AmountInput({ percents, ...props }: ControlProps<Amount> & Look & { percents: boolean }): ReactNode {
  const { label, value, mixed, onChange, bounds, prefix, suffix, placeholder, className } = props;
  const [draft, keep] = useDraft(value);
  const isPercent = (text: Amount | undefined): boolean => percents && String(text).trim().endsWith("%");
  const fit = (number: number, percent: boolean): Amount =>
    percent ? `${clamp(number, BOUNDS.percent)}%` : clamp(number, bounds);

  const type = (text: string): void => {
    const number = parseNumber(text);
    // Text that is no number yet, such as "-", changes nothing. Out of bounds, the nearest bound applies.
    const next = text.trim() === "" ? undefined : number === undefined ? value : fit(number, isPercent(text));
    const refused = (number !== undefined || text.trim() === "") && onChange(next, true);
    keep({ text }, refused ? value : next);
  };
  const stepBy = (steps: number): void => {
    const from = parseNumber(String(value ?? placeholder)) ?? 0;
    keep(undefined);
    onChange(fit(from + steps * (bounds.step ?? 1), isPercent(value)), true);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") keep(undefined);
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    stepBy((event.key === "ArrowUp" ? 1 : -1) * (event.shiftKey ? 10 : 1));
  };
  const scrub = (press: PointerEvent): void =>
    startGesture(press, {
      onMove: (dx) => Math.abs(dx) > 2 && stepBy(Math.round(dx / 2)),
      onCancel: () => onChange(value, true),
    });

  return (
    <OrExpression of={props} want={NUMBER} className={clsx("w-full", className)}>
      <label title={label} className={clsx(FIELD_CLASS, className)}>
        {prefix && (
          <span
            aria-hidden
            onPointerDown={scrub}
            className="flex h-full shrink-0 cursor-ew-resize touch-none items-center text-muted select-none"
          >
            {prefix}
          </span>
        )}
        <input
          aria-label={label}
          inputMode="decimal"
          autoComplete="off"
          value={draft?.text ?? value ?? ""}
          placeholder={mixed ? "Mixed" : String(placeholder ?? "")}
          onChange={(event) => type(event.target.value)}
          onFocus={(event) => event.target.select()}
          onBlur={() => keep(undefined)}
          onKeyDown={onKeyDown}
          className="w-full min-w-0 tabular-nums outline-none"
        />
        {suffix && <span className="text-muted">{suffix}</span>}
      </label>
    </OrExpression>
  );
}

export function NumberInput(props: ControlProps<number> & Look): ReactNode {
  return <AmountInput {...(props as ControlProps<Amount> & Look)} percents={false} />;
}

/** A number of pixels, or a percentage such as "50%". */
export function LengthInput(props: ControlProps<Amount> & Look): ReactNode {
  return <AmountInput {...props} percents />;
}
