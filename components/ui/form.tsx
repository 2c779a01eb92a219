import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";

/** The outlined look of inputs in pages and dialogs. */
export const INPUT_CLASS =
  "w-full rounded-lg border border-zinc-300 bg-white px-3 text-base outline-none focus:border-accent focus:ring-2 focus:ring-accent/20 disabled:bg-field aria-invalid:border-danger";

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
  /** What is wrong with its value. It takes the place of the hint. */
  problem?: string;
  className?: string;
  /** Spread what it is given onto the control. */
  children: (control: { id: string; "aria-describedby"?: string; "aria-invalid"?: true }) => ReactNode;
}

export function Field({ label, hint, problem, className, children }: FieldProps): ReactNode {
  const id = useId();
  const hintId = hint || problem ? `${id}-hint` : undefined;
  return (
    <div className={clsx("flex flex-col gap-1.5", className)}>
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      {children({ id, "aria-describedby": hintId, "aria-invalid": problem ? true : undefined })}
      {problem ? (
        <FieldProblem id={hintId}>{problem}</FieldProblem>
      ) : (
        hint && (
          <p id={hintId} className="text-xs text-muted">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

export function FieldProblem({ id, children }: { id?: string; children?: string }): ReactNode {
  return (
    children && (
      <p id={id} data-problem className="text-xs wrap-anywhere text-danger">
        {children}
      </p>
    )
  );
}

interface CheckboxProps {
  label: string;
  hint?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, hint, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="flex w-fit cursor-pointer gap-2.5 text-sm">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
        className="mt-px size-4 shrink-0 accent-accent"
      />
      <span className="min-w-0 wrap-anywhere">
        <span className="block font-medium">{label}</span>
        {hint && <span className="text-muted">{hint}</span>}
      </span>
    </label>
  );
}
