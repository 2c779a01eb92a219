import clsx from "clsx";
import { ImageOff } from "lucide-react";
import type { ReactNode } from "react";
import type { SWRResponse } from "swr";
import useSWRImmutable from "swr/immutable";
import type { VersionRecord } from "@/lib/api/versions";
import type { Theme } from "@/lib/card/color";
import { CardPreview } from "../library/card-preview";

export interface VersionRef {
  card: string;
  version: number;
}

/** A version never changes, so it is fetched once. */
export function useVersion({ card, version }: VersionRef): SWRResponse<VersionRecord, unknown> {
  return useSWRImmutable(`/cards/${card}/versions/${version}`);
}

interface VersionPreviewProps {
  of: VersionRef;
  theme?: Theme;
  /** Gives the preview its size. */
  className?: string;
}

/** A thumbnail of a published version, drawn with the brand as it was then. */
export function VersionPreview({ of, theme, className }: VersionPreviewProps): ReactNode {
  const { data, error } = useVersion(of);
  const frame = clsx("shrink-0 rounded-lg", theme === "dark" ? "bg-zinc-900" : "bg-field", className);
  if (data) return <CardPreview card={data.card} library={data.snapshot} theme={theme} className={frame} />;
  if (!error) return <div className={clsx(frame, "animate-pulse")} />;
  return (
    <div
      role="img"
      aria-label="The preview could not be loaded"
      className={clsx(frame, "grid place-items-center text-zinc-400")}
    >
      <ImageOff size={18} />
    </div>
  );
}
