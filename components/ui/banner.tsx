import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  neutral: { box: "bg-zinc-50", ink: "text-muted" },
  accent: { box: "border-indigo-100 bg-accent-soft", ink: "text-accent" },
  good: { box: "border-green-200 bg-green-50", ink: "text-green-600" },
  warning: { box: "border-amber-200 bg-amber-50", ink: "text-amber-600" },
};

export interface BannerLook {
  tone?: keyof typeof TONES;
  icon: LucideIcon;
}

interface BannerFrameProps extends BannerLook {
  actions?: ReactNode;
  children: ReactNode;
}

/** A strip across a page that says how things stand, with what to do about it. */
export function BannerFrame({
  tone = "neutral",
  icon: Icon,
  actions,
  children,
}: BannerFrameProps): ReactNode {
  const { box, ink } = TONES[tone];
  return (
    <div
      className={clsx("flex flex-wrap items-center gap-x-3.5 gap-y-2 rounded-xl border px-4.5 py-3.5", box)}
    >
      <Icon size={24} className={clsx("shrink-0", ink)} />
      <div className="min-w-0 flex-1 basis-60 wrap-anywhere">{children}</div>
      {actions}
    </div>
  );
}
