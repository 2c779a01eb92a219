import type { ReactNode } from "react";
import { brandLabel } from "@/lib/card/brand";
import type { Color } from "@/lib/card/color";
import type { Want } from "../../personalise/want";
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
  /** The words for having no value, where no colour applies then. */
  unset?: string;
}

function colorName(color: Color): string {
  if (typeof color !== "string") return "Light and dark";
  return color.startsWith("$") ? brandLabel(color) : color.toUpperCase();
}

const COLOR: Want = {
  kind: "text",
  control: (props) => <ColorInput {...props} initial="$text" unset="Choose a colour" />,
};

export function ColorInput({
  label,
  value,
  mixed,
  bindable,
  onChange,
  initial,
  required,
  unset,
}: ColorInputProps): ReactNode {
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
      <span className="truncate">{mixed ? "Mixed" : (!value && unset) || colorName(color)}</span>
      {!mixed && !unset && <span className="ml-auto text-xs text-muted">{note}</span>}
    </>
  );
  return (
    <OrExpression of={{ label, value, bindable, onChange }} want={COLOR}>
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
