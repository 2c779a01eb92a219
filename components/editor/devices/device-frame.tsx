import clsx from "clsx";
import { BatteryFull, Monitor, Moon, RotateCw, Smartphone, Sun, Tablet, Wifi, X } from "lucide-react";
import { memo, type ReactNode } from "react";
import { IconButton } from "../../ui/button";
import { usePreferences } from "../store/preferences";
import { deviceOf, DIVKIT, isOlder, SCREEN_MARGIN, type Device, type Frame } from "./devices";
import { changeFrame, removeFrames, toggleDivKitFrame } from "./frames";
import { VersionSelect } from "./version-select";

const KINDS = {
  phone: { icon: Smartphone, corner: "rounded-[36px]" },
  tablet: { icon: Tablet, corner: "rounded-[24px]" },
  desktop: { icon: Monitor, corner: "rounded-xl" },
};

/** The caption keeps its size at every zoom, so that it stays readable and easy to hit. */
const Caption = memo(function Caption({ frame }: { frame: Frame }): ReactNode {
  const { label, kind, width, height } = deviceOf(frame);
  const divkit = frame.key === DIVKIT;
  const only = usePreferences(({ frames }) => frames.length === 1) && !divkit;
  const Icon = KINDS[kind].icon;
  const dark = frame.theme === "dark";
  return (
    <div
      data-chrome
      className="absolute bottom-full left-0 flex h-8 w-[calc(100%*var(--zoom))] origin-bottom-left scale-[calc(1/var(--zoom))] items-center overflow-hidden text-sm text-zinc-600"
    >
      <Icon size={14} className="mr-1.5 shrink-0" />
      <span className="mr-auto truncate">
        {label} · {width} × {height}
        {dark && " · dark"}
      </span>
      <VersionSelect frame={frame} />
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? "Switch to light" : "Switch to dark"}
        onClick={() => changeFrame(frame.key, { theme: dark ? "light" : "dark" })}
      />
      <IconButton
        icon={RotateCw}
        label="Rotate"
        onClick={() => changeFrame(frame.key, { rotated: !frame.rotated })}
      />
      {!only && (
        <IconButton
          icon={X}
          label="Remove this device"
          onClick={() => (divkit ? toggleDivKitFrame() : removeFrames(({ key }) => key === frame.key))}
        />
      )}
    </div>
  );
});

const StatusBar = memo(function StatusBar({ kind }: Pick<Device, "kind">): ReactNode {
  return (
    <div aria-hidden className="flex h-12 items-center gap-1.5 px-2 text-base font-semibold">
      {kind === "desktop" ? (
        [0, 1, 2].map((dot) => <span key={dot} className="size-3 rounded-full bg-current opacity-20" />)
      ) : (
        <>
          <span className="mr-auto">9:41</span>
          <Wifi size={15} />
          <BatteryFull size={18} />
        </>
      )}
    </div>
  );
});

const FILLER = "rounded-xl bg-current/5";

/** A device with a sketch of an app around the placement. It grows with a long card, and marks the screen's end. */
export function DeviceFrame({ frame, children }: { frame: Frame; children: ReactNode }): ReactNode {
  const { label, kind, width, height } = deviceOf(frame);
  return (
    <section
      aria-label={isOlder(frame) ? `${label}, schema ${frame.schemaVersion}` : label}
      className="relative shrink-0"
      style={{ width }}
    >
      <Caption frame={frame} />
      <div
        data-frame={frame.key === DIVKIT ? undefined : frame.key}
        style={{ minHeight: height, paddingInline: SCREEN_MARGIN }}
        className={clsx(
          "relative overflow-clip pb-4 contain-layout shadow-[0_0_0_1px_rgb(24_24_27/0.14),0_12px_32px_-12px_rgb(24_24_27/0.25)]",
          KINDS[kind].corner,
          frame.theme === "dark" ? "bg-[#111113] text-white" : "bg-[#f6f6f7] text-ink",
        )}
      >
        <StatusBar kind={kind} />
        <div className={clsx(FILLER, "mb-3.5 h-9")} />
        {children}
        <div className="mt-3.5 grid h-28 grid-cols-2 gap-2">
          <div className={FILLER} />
          <div className={FILLER} />
        </div>
        <div
          aria-hidden
          className="pointer-events-none absolute inset-x-0 border-t border-dashed border-zinc-400"
          style={{ top: height }}
        />
      </div>
    </section>
  );
}
