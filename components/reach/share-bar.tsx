import type { ReactNode } from "react";
import { formatShare } from "@/lib/resolve/reach";

export interface Part {
  label: string;
  count: number;
  /** Its colour. */
  className: string;
}

/** A whole cut into parts, with each part's share in words. */
export function ShareBar({ parts }: { parts: Part[] }): ReactNode {
  const total = parts.reduce((sum, { count }) => sum + count, 0);
  return (
    <div className="flex flex-col gap-2">
      <div aria-hidden className="flex h-2 gap-0.5 overflow-hidden rounded-full">
        {parts.map(
          ({ label, count, className }) =>
            count > 0 && <span key={label} className={`min-w-1 ${className}`} style={{ flexGrow: count }} />,
        )}
      </div>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
        {parts.map(({ label, count, className }) => (
          <li key={label} className="flex items-center gap-1.5">
            <span className={`size-2 rounded-full ${className}`} />
            {label} <span className="font-semibold tabular-nums">{formatShare(count, total)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
