import type { ReactNode } from "react";
import { HexAlphaColorPicker } from "react-colorful";
import { brandLabel } from "@/lib/card/brand";
import { own } from "@/lib/card/values";
import { HexInput } from "../editor/inspector/controls/color-picker";
import { CHECKS } from "../editor/inspector/controls/swatch";
import { Panel } from "../ui/panel";
import { Popover } from "../ui/popover";
import { AddEntry, EntryActions, withEntry } from "./named-part";
import type { BrandProps } from "./use-brand-draft";
import "../editor/editor.css";

const NEW_COLOR = { light: "#DB2777", dark: "#F9A8D4" };
const PURPOSES = {
  primary: "Buttons and highlights",
  onPrimary: "Text on the primary colour",
  surface: "Backgrounds of cards",
  text: "Most text",
  muted: "Secondary text",
  border: "Borders and dividers",
};
const COLUMNS = "grid grid-cols-[minmax(0,1fr)_repeat(2,minmax(0,140px))_28px] items-center gap-x-4";

interface HexFieldProps {
  label: string;
  value: string;
  onChange: (hex: string) => void;
}

function HexField({ label, value, onChange }: HexFieldProps): ReactNode {
  const swatch = (
    <button
      type="button"
      aria-label={`Pick ${label}`}
      style={{ background: `linear-gradient(${value}, ${value}), ${CHECKS}` }}
      className="size-7 shrink-0 rounded-md inset-ring inset-ring-black/15"
    />
  );
  return (
    <div className="flex gap-1.5">
      <Popover label={label} trigger={swatch} className="w-64">
        <HexAlphaColorPicker
          color={value}
          onChange={(hex) => onChange(hex.toUpperCase())}
          className="color-wheel"
        />
      </Popover>
      <HexInput label={label} value={value} onChange={onChange} />
    </div>
  );
}

export function ColorsPanel(props: BrandProps): ReactNode {
  const { brand, edit } = props;
  return (
    <Panel title="Colours" actions={<AddEntry {...props} part="colors" initial={NEW_COLOR} />}>
      <div aria-hidden className={`${COLUMNS} -mb-1.5 text-xs text-muted`}>
        <span>Name</span>
        <span>Light</span>
        <span>Dark</span>
      </div>
      <ul className="-mb-2">
        {Object.entries(brand.colors).map(([name, pair]) => (
          <li key={name} className={`${COLUMNS} min-h-12 border-t py-1`}>
            <div>
              <p className="truncate font-medium">{brandLabel(name)}</p>
              <p className="truncate text-xs text-muted">{own(PURPOSES, name)}</p>
            </div>
            {(["light", "dark"] as const).map((theme) => (
              <HexField
                key={theme}
                label={`${brandLabel(name)}, ${theme}`}
                value={pair[theme]}
                onChange={(hex) => edit((now) => withEntry(now, "colors", name, { ...pair, [theme]: hex }))}
              />
            ))}
            <EntryActions {...props} part="colors" name={name} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
