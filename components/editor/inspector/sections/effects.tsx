import type { ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import { NUMBER } from "../../personalise/want";
import { ColorInput } from "../controls/color-input";
import { OrExpression } from "../controls/expression-chip";
import { NumberInput } from "../controls/number-input";
import { CornersInput } from "../controls/quad-input";
import { Slider } from "../controls/slider";
import { OptionalSection, Row, Section } from "../section";
import { partOf, useDefaultStyle, useStyle } from "../use-value";

export function AppearanceSection(): ReactNode {
  const { value, mixed, onChange } = useStyle("opacity");
  return (
    <Section title="Appearance">
      <Row label="Corners">
        <CornersInput label="Corner radius" initial={useDefaultStyle().radius} {...useStyle("radius")} />
      </Row>
      <Row label="Opacity">
        <OrExpression of={{ label: "Opacity", value, bindable: true, onChange }} want={NUMBER}>
          <Slider
            label="Opacity"
            bounds={{ ...BOUNDS.percent, integer: true }}
            initial={100}
            suffix="%"
            value={typeof value === "number" ? Math.round(value * 100) : value}
            mixed={mixed}
            onChange={(percent, burst) => onChange(percent && percent / 100, burst)}
          />
        </OrExpression>
      </Row>
    </Section>
  );
}

export function BorderSection(): ReactNode {
  const border = useStyle("border");
  return (
    <OptionalSection
      title="Border"
      present={Boolean(border.value ?? border.mixed)}
      onAdd={() => border.onChange({ width: 1, color: "$border" })}
      onRemove={() => border.onChange(undefined)}
    >
      <Row>
        <ColorInput label="Border colour" initial="$border" {...partOf(border, "color")} />
        <NumberInput
          label="Border width"
          prefix="W"
          bounds={BOUNDS.borderWidth}
          placeholder={1}
          className="max-w-17"
          {...partOf(border, "width")}
        />
      </Row>
    </OptionalSection>
  );
}

const SOFT_SHADOW = { x: 0, y: 4, blur: 16, color: "#00000026" };

export function ShadowSection(): ReactNode {
  const shadow = useStyle("shadow");
  return (
    <OptionalSection
      title="Shadow"
      present={Boolean(shadow.value ?? shadow.mixed)}
      onAdd={() => shadow.onChange(SOFT_SHADOW)}
      onRemove={() => shadow.onChange(undefined)}
    >
      <Row>
        <NumberInput
          label="Shadow x"
          prefix="X"
          bounds={BOUNDS.offset}
          placeholder={0}
          {...partOf(shadow, "x")}
        />
        <NumberInput
          label="Shadow y"
          prefix="Y"
          bounds={BOUNDS.offset}
          placeholder={0}
          {...partOf(shadow, "y")}
        />
        <NumberInput
          label="Shadow blur"
          prefix="Blur"
          bounds={BOUNDS.blur}
          placeholder={0}
          {...partOf(shadow, "blur")}
        />
      </Row>
      <ColorInput label="Shadow colour" initial="#00000033" {...partOf(shadow, "color")} />
    </OptionalSection>
  );
}
