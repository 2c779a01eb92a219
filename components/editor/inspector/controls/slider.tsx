import type { ReactNode } from "react";
import type { Bounds } from "@/lib/card/bounds";
import { NUMBER } from "../../personalise/want";
import type { ControlProps } from "./control";
import { OrExpression } from "./expression-chip";
import { NumberInput } from "./number-input";

interface SliderProps extends ControlProps<number> {
  bounds: Bounds;
  /** What applies while there is no value. */
  initial: number;
  suffix?: string;
}

/** A slider and a field for the same number, within the same bounds. */
export function Slider({ initial, suffix, ...props }: SliderProps): ReactNode {
  const { label, value, onChange, bounds } = props;
  return (
    <OrExpression of={props} want={NUMBER}>
      <div className="flex min-w-0 flex-1 items-center gap-2">
        <input
          type="range"
          aria-label={`${label} slider`}
          min={bounds.min}
          max={bounds.max}
          step={bounds.step ?? 1}
          value={value ?? initial}
          onChange={(event) => onChange(event.target.valueAsNumber, true)}
          className="h-1 min-w-0 flex-1 accent-accent"
        />
        <NumberInput {...props} placeholder={initial} suffix={suffix} className="max-w-17" />
      </div>
    </OrExpression>
  );
}
