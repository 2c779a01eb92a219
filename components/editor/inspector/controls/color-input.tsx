import type { ReactNode } from "react";
import { brandLabel } from "@/lib/card/brand";
import type { Color } from "@/lib/card/color";
import type { ControlProps } from "./control";
import { OrExpression } from "./expression-chip";
import { PickerField } from "./picker-field";
import { Swatch } from "./swatch";
import { ColorPicker } from "./color-picker";

interface ColorInputProps extends ControlProps<Color> {
  /** What applies without the key. */
  initial: Color;
  /** The key cannot be left out, as in a gradient. */
  required?: boolean;
}

function colorName(color: Color): string {
  if (typeof color !== "string") return "Light and dark";
  return color.startsWith("$") ? brandLabel(color) : color.toUpperCase();
}

export function ColorInput({ label, value, mixed, onChange, initial, required }: ColorInputProps): ReactNode {
  const color = value ?? initial;
  const note =
    value === undefined
      ? "Default"
      : typeof value === "string" && value.startsWith("$")
        ? "Brand"
        : undefined;
  const summary = (
    <>
      <Swatch color={color} className="size-4" />
      <span className="truncate">{mixed ? "Mixed" : colorName(color)}</span>
      {!mixed && <span className="ml-auto text-xs text-muted">{note}</span>}
    </>
  );
  return (
    <OrExpression of={{ label, value, onChange }}>
      <PickerField
        label={label}
        summary={summary}
        onClear={!required && (mixed || value) ? () => onChange(undefined) : undefined}
      >
        <ColorPicker value={value} onChange={onChange} initial={initial} />
      </PickerField>
    </OrExpression>
  );
}
