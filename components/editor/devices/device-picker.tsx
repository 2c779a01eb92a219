import { ChevronDown, Plus, Smartphone } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Popover } from "../../ui/popover";
import { NumberInput } from "../inspector/controls/number-input";
import { usePreferences } from "../store/preferences";
import { CUSTOM_BOUNDS, DEVICES, type DeviceId } from "./devices";
import { addFrame, removeFrames, toggleDivKitFrame } from "./frames";

const ROW = "flex h-8 cursor-pointer items-center gap-2 rounded-lg px-2 hover:bg-field";

function CustomBounds(): ReactNode {
  const [width, setWidth] = useState<number | undefined>(320);
  const [height, setHeight] = useState<number | undefined>(568);
  return (
    <div className="mt-2 border-t pt-2">
      <p className="mb-1.5 px-2 text-xs text-muted">Custom size</p>
      <div className="flex gap-1.5 px-1">
        <NumberInput
          label="Custom width"
          prefix="W"
          bounds={CUSTOM_BOUNDS}
          value={width}
          onChange={setWidth}
        />
        <NumberInput
          label="Custom height"
          prefix="H"
          bounds={CUSTOM_BOUNDS}
          value={height}
          onChange={setHeight}
        />
        <Button
          size="sm"
          icon={Plus}
          disabled={!width || !height}
          onClick={() => width && height && addFrame({ device: { width, height }, theme: "light" })}
        >
          Add
        </Button>
      </div>
    </div>
  );
}

export function DevicePicker(): ReactNode {
  const frames = usePreferences((preferences) => preferences.frames);
  const divkit = usePreferences((preferences) => preferences.divkitFrame !== undefined);
  const count = frames.length + Number(divkit);
  const trigger = (
    <Button icon={Smartphone}>
      {count} {count === 1 ? "device" : "devices"}
      <ChevronDown size={14} className="text-muted" />
    </Button>
  );
  return (
    <Popover label="Devices" trigger={trigger} className="w-68 p-2!">
      {(Object.keys(DEVICES) as DeviceId[]).map((id) => {
        const { label, width, height } = DEVICES[id];
        const shown = frames.some((frame) => frame.device === id);
        return (
          <label key={id} className={ROW}>
            <input
              type="checkbox"
              className="size-3.5 accent-accent"
              checked={shown}
              disabled={frames.every((frame) => frame.device === id)}
              onChange={() =>
                shown
                  ? removeFrames((frame) => frame.device === id)
                  : addFrame({ device: id, theme: "light" })
              }
            />
            {label}
            <span className="ml-auto text-xs text-muted tabular-nums">
              {width} × {height}
            </span>
          </label>
        );
      })}
      <label className={ROW}>
        <input
          type="checkbox"
          className="size-3.5 accent-accent"
          checked={divkit}
          onChange={toggleDivKitFrame}
        />
        DivKit
        <span className="ml-auto text-xs text-muted">Its own renderer</span>
      </label>
      <CustomBounds />
    </Popover>
  );
}
