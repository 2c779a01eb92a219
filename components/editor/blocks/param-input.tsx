import type { ReactNode } from "react";
import type { Color } from "@/lib/card/color";
import { colorSchema } from "@/lib/card/color";
import type { Param } from "@/lib/card/params";
import type { Json } from "@/lib/card/values";
import { hasTemplate } from "@/lib/expression/parse";
import { toText } from "@/lib/expression/values";
import { ColorInput } from "../inspector/controls/color-input";
import type { ControlProps } from "../inspector/controls/control";
import { IconInput } from "../inspector/controls/icon-input";
import { ImageInput } from "../inspector/controls/image-input";
import { LinkInput } from "../inspector/controls/link-input";
import { ANY_NUMBER, NumberInput } from "../inspector/controls/number-input";
import { TextInput } from "../inspector/controls/text-input";
import { Toggle } from "../inspector/controls/toggle";

const asColor = (value: unknown): Color | undefined => colorSchema.safeParse(value).data;

/** The control that fits a parameter's type. While it is empty, `param`'s default applies. */
export function ParamInput({
  param,
  label,
  value,
  bindable,
  onChange,
}: ControlProps<Json> & { param: Param }): ReactNode {
  // Any JSON can be written into a parameter, so each control is given only what it can show.
  const text = { label, value: toText(value), bindable, onChange };
  const initial = toText(param.default);
  switch (param.type) {
    case "text":
      return <TextInput {...text} placeholder={initial} />;
    case "link":
      return <LinkInput {...text} placeholder={initial} />;
    case "image":
      return <ImageInput {...text} value={text.value ?? initial} />;
    case "icon":
      return <IconInput {...text} value={text.value ?? initial} />;
    case "color":
      return (
        <ColorInput
          {...text}
          value={asColor(value) ?? text.value}
          initial={asColor(param.default) ?? "$text"}
        />
      );
    case "number":
      return (
        <NumberInput
          {...text}
          value={(typeof value === "number" ? value : text.value) as number}
          bounds={ANY_NUMBER}
          placeholder={initial}
        />
      );
    case "boolean":
      return (
        <Toggle
          label={label}
          bindable={bindable}
          value={hasTemplate(value) ? (value as never) : (value ?? param.default) === true}
          onChange={(on) => onChange(on ?? false)}
        />
      );
  }
}
