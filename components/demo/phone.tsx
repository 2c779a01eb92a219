import clsx from "clsx";
import { BatteryFull, Signal, Wifi } from "lucide-react";
import type { ReactNode } from "react";
import type { Theme } from "@/lib/card/color";

const PALETTES: Record<Theme, string> = {
  light:
    "[--page:#F7F5F0] [--tile:#FFFFFF] [--words:#18181B] [--quiet:#67635B] [--rule:#E3DFD5] [--brand:#2F6647]",
  dark: "[--page:#121214] [--tile:#232329] [--words:#FAFAFA] [--quiet:#A9A9B3] [--rule:#36363D] [--brand:#8FD1A5]",
};

/** An iPhone 16's screen, 393 px wide and never scaled, so that cards measure what they do on the canvas. */
export function Phone({ theme, children }: { theme: Theme; children: ReactNode }): ReactNode {
  return (
    <section
      aria-label="Phone"
      className={clsx(
        "box-content flex h-[clamp(560px,100dvh_-_116px,852px)] w-[393px] shrink-0 flex-col overflow-hidden rounded-[56px] border-10 border-zinc-950 bg-(--page) text-(--words) shadow-2xl ring-2 shadow-zinc-900/30 ring-zinc-600",
        PALETTES[theme],
      )}
    >
      <div
        aria-hidden
        className="grid h-13 shrink-0 grid-cols-3 place-items-center text-[15px] font-semibold"
      >
        10:24
        <span className="h-8 w-28 rounded-full bg-black" />
        <span className="flex items-center gap-1.5">
          <Signal size={16} strokeWidth={2.5} />
          <Wifi size={16} strokeWidth={2.5} />
          <BatteryFull size={22} />
        </span>
      </div>
      {children}
    </section>
  );
}
