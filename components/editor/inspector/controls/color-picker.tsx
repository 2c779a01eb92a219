import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { HexAlphaColorPicker } from "react-colorful";
import { brandLabel } from "@/lib/card/brand";
import type { Color, Theme } from "@/lib/card/color";
import { colorIn } from "@/lib/resolve/style";
import { useLibrary } from "../../../library/use-library";
import { Segmented } from "../../../ui/segmented";
import { FIELD_CLASS, type ControlProps } from "./control";
import { Swatch } from "./swatch";
import { Toggle } from "./toggle";
import { useDraft } from "./use-draft";

const COMMON = [
  "#FFFFFF",
  "#71717A",
  "#000000",
  "#DC2626",
  "#EA580C",
  "#FACC15",
  "#16A34A",
  "#0284C7",
  "#7C3AED",
  "#DB2777",
];
const THEMES = [
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
] as const;

function parseHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  return digits && `#${digits.toUpperCase()}`;
}

interface HexInputProps {
  label?: string;
  value: string;
  onChange: (hex: string) => void;
}

export function HexInput({ label = "Hex colour", value, onChange }: HexInputProps): ReactNode {
  const [draft, keep] = useDraft(value);
  const type = (text: string): void => {
    const hex = parseHex(text);
    if (hex) onChange(hex);
    keep({ text }, hex ?? value);
  };
  return (
    <input
      aria-label={label}
      spellCheck={false}
      value={draft?.text ?? value}
      onChange={(event) => type(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => keep(undefined)}
      className={clsx(FIELD_CLASS, "tabular-nums")}
    />
  );
}

function Swatches({
  title,
  colors,
  chosen,
  onPick,
}: {
  title: string;
  colors: string[];
  chosen?: string;
  onPick: (color: string) => void;
}): ReactNode {
  return (
    <div role="group" aria-label={title}>
      <p className="mb-1.5 text-xs text-muted">{title}</p>
      <div className="grid grid-cols-10 gap-1">
        {colors.map((color) => {
          const name = color.startsWith("$") ? brandLabel(color) : color;
          return (
            <button
              key={color}
              type="button"
              aria-label={name}
              title={name}
              aria-pressed={color === chosen}
              onClick={() => onPick(color)}
              className="rounded ring-accent ring-offset-1 aria-pressed:ring-2"
            >
              <Swatch color={color} className="aspect-square w-full" />
            </button>
          );
        })}
      </div>
    </div>
  );
}

/** The brand's colours first, then any colour, with an optional second one for dark mode. */
export function ColorPicker({
  value,
  onChange,
  initial,
}: Pick<ControlProps<Color>, "value" | "onChange"> & { initial: Color }): ReactNode {
  const { brand } = useLibrary().library;
  const [side, setSide] = useState<Theme>("light");
  const shown = value ?? initial;
  const pair = typeof shown === "string" ? undefined : shown;
  const pick = (color: string, burst?: boolean): void =>
    void onChange(pair ? { ...pair, [side]: color } : color, burst);
  const hex = colorIn(shown, pair ? side : "light", brand);
  const chosen = typeof value === "string" ? value : value?.[side];
  const split = (on: boolean | undefined): void => {
    setSide(on ? "dark" : "light");
    onChange(on ? { light: hex, dark: colorIn(shown, "dark", brand) } : pair?.light);
  };
  return (
    <div className="flex w-58 flex-col gap-3">
      {pair && <Segmented label="Theme" value={side} choices={THEMES} onChange={setSide} />}
      <Swatches
        title="Brand colours"
        colors={Object.keys(brand.colors).map((name) => `$${name}`)}
        chosen={chosen}
        onPick={pick}
      />
      <Swatches title="Other colours" colors={COMMON} chosen={chosen} onPick={pick} />
      <HexAlphaColorPicker
        color={hex}
        onChange={(color) => pick(color.toUpperCase(), true)}
        className="color-wheel"
      />
      <HexInput value={hex} onChange={(color) => pick(color, true)} />
      <label className="flex items-center text-sm">
        Different in dark mode
        <Toggle label="Different in dark mode" value={Boolean(pair)} onChange={split} />
      </label>
    </div>
  );
}
