import { Braces, X } from "lucide-react";
import type { ReactNode } from "react";
import { hasTemplate } from "@/lib/expression/parse";

interface OrExpressionProps {
  of: { label: string; value: unknown; onChange: (value: undefined) => unknown };
  children: ReactNode;
}

/** Shows a value that is an expression as a chip, in place of a control that could not hold it. */
export function OrExpression({ of: { label, value, onChange }, children }: OrExpressionProps): ReactNode {
  if (!hasTemplate(value)) return children;
  return (
    <span
      role="group"
      aria-label={label}
      title={value}
      className="flex h-7 min-w-0 flex-1 items-center gap-1 rounded-md bg-accent-soft pl-2 text-sm text-accent-strong"
    >
      <Braces size={12} className="shrink-0" />
      <span className="flex-1 truncate">{/^\{\{ ?(?:params\.)?([^{}]*)\}\}$/.exec(value)?.[1] ?? value}</span>
      <button
        type="button"
        aria-label={`Clear ${label.toLowerCase()}`}
        onClick={() => onChange(undefined)}
        className="grid size-6 shrink-0 place-items-center rounded"
      >
        <X size={13} />
      </button>
    </span>
  );
}
