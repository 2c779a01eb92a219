import { CircleAlert, CircleCheck, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import type { Warnings } from "./use-warnings";

interface CheckStatusProps {
  warnings: Warnings;
  /** How many problems keep the card from being published. */
  blocking: number;
  className?: string;
}

/** Stands in for an empty list, and says why it is empty. */
export function CheckStatus({
  warnings: { checking, failed, total },
  blocking,
  className,
}: CheckStatusProps): ReactNode {
  if (!failed && total + blocking > 0) return null;
  return (
    <p className={`flex items-center gap-2 text-sm text-muted ${className ?? ""}`}>
      {checking ? (
        <>
          <LoaderCircle size={16} className="shrink-0" /> Checking every device, in light and dark…
        </>
      ) : failed ? (
        <>
          <CircleAlert size={16} className="shrink-0 text-amber-600" /> The design could not be checked.
          Reload the page to try again.
        </>
      ) : (
        <>
          <CircleCheck size={16} className="shrink-0 text-green-700" /> No problems. This card is ready to
          publish.
        </>
      )}
    </p>
  );
}
