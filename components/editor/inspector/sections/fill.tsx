import { Minus, Plus, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import type { Color } from "@/lib/card/color";
import type { Style } from "@/lib/card/style";
import { Button, IconButton } from "../../../ui/button";
import { Segmented } from "../../../ui/segmented";
import { ColorInput } from "../controls/color-input";
import { FitInput, ImageInput } from "../controls/image-input";
import { NumberInput } from "../controls/number-input";
import { OptionalSection, Row, Section } from "../section";
import { partOf, useDefaultStyle, useStyle, type Binding } from "../use-value";

type Background = NonNullable<Style["background"]>;
type Gradient = Extract<Background, { gradient: unknown }>;
type Picture = Extract<Background, { image: unknown }>;

const KINDS = [
  { value: "color", label: "Colour" },
  { value: "gradient", label: "Gradient" },
  { value: "image", label: "Image" },
] as const;

const SECOND_STOP = "#DB2777";
const MOST_STOPS = 16;

const isGradient = (fill: Background): fill is Gradient => typeof fill === "object" && "gradient" in fill;
const isPicture = (fill: Background): fill is Picture => typeof fill === "object" && "image" in fill;

function GradientRows({ value, onChange }: Binding<Gradient> & { value: Gradient }): ReactNode {
  const stops = value.gradient;
  const setStops = partOf({ value, onChange }, "gradient").onChange;
  return (
    <>
      {stops.map((stop, index) => (
        <Row key={index}>
          <ColorInput
            label={`Gradient colour ${index + 1}`}
            required
            bindable
            initial={stop}
            value={stop}
            onChange={(color = stop, burst) => setStops(stops.with(index, color), burst)}
          />
          {stops.length > 2 && (
            <IconButton
              icon={Minus}
              label={`Remove gradient colour ${index + 1}`}
              onClick={() => setStops(stops.toSpliced(index, 1))}
              className="-mx-1.5"
            />
          )}
        </Row>
      ))}
      <Row>
        <NumberInput
          label="Gradient angle"
          prefix={<RotateCw size={13} />}
          suffix="°"
          bounds={BOUNDS.angle}
          placeholder={180}
          {...partOf({ value, onChange }, "angle")}
        />
        <Button
          variant="link"
          size="sm"
          icon={Plus}
          disabled={stops.length >= MOST_STOPS}
          onClick={() => setStops([...stops, ...stops.slice(-1)])}
        >
          Add a colour
        </Button>
      </Row>
    </>
  );
}

function PictureRows({ value, onChange }: Binding<Picture> & { value: Picture }): ReactNode {
  return (
    <>
      <ImageInput
        label="Fill image"
        bindable
        value={value.image || undefined}
        onChange={(image = "", burst) => onChange({ ...value, image }, burst)}
      />
      <Row label="Fit">
        <FitInput label="Fill image fit" {...partOf({ value, onChange }, "fit")} />
      </Row>
    </>
  );
}

function FillRows({ fill, value, mixed, onChange }: Binding<Background> & { fill: Background }): ReactNode {
  const color: Color = isGradient(fill)
    ? (fill.gradient[0] ?? "$primary")
    : isPicture(fill)
      ? "$surface"
      : fill;
  const blanks = {
    color,
    gradient: { gradient: [color === "$surface" ? "$primary" : color, SECOND_STOP], angle: 135 },
    image: { image: "" },
  };
  const kind = isGradient(fill) ? "gradient" : isPicture(fill) ? "image" : "color";
  return (
    <>
      <Segmented
        label="Kind of fill"
        value={kind}
        choices={KINDS}
        onChange={(next) => onChange(blanks[next])}
      />
      {isGradient(fill) && <GradientRows value={fill} onChange={onChange} />}
      {isPicture(fill) && <PictureRows value={fill} onChange={onChange} />}
      {kind === "color" && (
        <ColorInput
          label="Fill colour"
          bindable
          initial={color}
          value={value && color}
          mixed={mixed}
          onChange={onChange}
        />
      )}
    </>
  );
}

export function FillSection(): ReactNode {
  const binding = useStyle("background");
  const initial = useDefaultStyle().background;
  const rows = <FillRows fill={binding.value ?? initial ?? "$surface"} {...binding} />;
  if (initial) return <Section title="Fill">{rows}</Section>;
  return (
    <OptionalSection
      title="Fill"
      present={Boolean(binding.value ?? binding.mixed)}
      onAdd={() => binding.onChange("$surface")}
      onRemove={() => binding.onChange(undefined)}
    >
      {rows}
    </OptionalSection>
  );
}
