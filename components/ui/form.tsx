import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";

/** The outlined look of inputs in pages and dialogs. */
export const INPUT_CLASS =
  "w-full rounded-lg border border-zinc-300 bg-white px-3 text-base outline-none focus:border-accent focus:ring-2 focus:ring-accent/20 disabled:bg-field";

export function Input({ className, ...rest }: ComponentProps<"input">): ReactNode {
  return <input className={clsx(INPUT_CLASS, "h-9", className)} {...rest} />;
}

export function Textarea({ className, ...rest }: ComponentProps<"textarea">): ReactNode {
  return <textarea rows={2} className={clsx(INPUT_CLASS, "resize-none py-2", className)} {...rest} />;
}

export function Select({ className, ...rest }: ComponentProps<"select">): ReactNode {
  return (
    <span className={clsx("relative block", className)}>
      <select className={clsx(INPUT_CLASS, "h-9 appearance-none truncate pr-8")} {...rest} />
      <ChevronDown size={15} className="pointer-events-none absolute top-2.5 right-2.5 text-muted" />
    </span>
  );
}

interface FieldProps {
  label: string;
  hint?: ReactNode;
  /** Spread what it is given onto the control. */
  children: (control: { id: string; "aria-describedby"?: string }) => ReactNode;
}

export function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <div className="flex flex-col gap-1.5">
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      {children({ id, "aria-describedby": hintId })}
      {hint && (
        <p id={hintId} className="text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
