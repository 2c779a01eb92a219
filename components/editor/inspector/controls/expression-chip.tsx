import clsx from "clsx";
import { Braces, X } from "lucide-react";
import { useContext, useState, type ReactNode } from "react";
import { describeText } from "@/lib/expression/describe";
import { hasTemplate } from "@/lib/expression/parse";
import { PersonalScope, useLabeller } from "../../personalise/scope";
import { ValueButton } from "../../personalise/value-popover";
import { TEXT, type Want } from "../../personalise/want";
import type { ControlProps } from "./control";

interface ExpressionChipProps extends Pick<ControlProps<string>, "label" | "onChange"> {
  value: string;
  want: Want;
  autoFocus?: boolean;
}

/** A value that is an expression. A click edits it. */
export function ExpressionChip({ label, value, want, autoFocus, onChange }: ExpressionChipProps): ReactNode {
  const words = describeText(value, useLabeller());
  return (
    <span
      role="group"
      aria-label={label}
      className="flex h-7 min-w-0 flex-1 items-center rounded-md bg-accent-soft text-sm text-accent-strong"
    >
      <ValueButton
        title={value}
        autoFocus={autoFocus}
        source={value}
        want={want}
        onApply={onChange}
        className="flex h-full min-w-0 flex-1 items-center gap-1 rounded-md pl-2 text-left"
      >
        <Braces size={12} className="shrink-0" />
        <span className="truncate">{words}</span>
      </ValueButton>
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

type BindButtonProps = Omit<ExpressionChipProps, "value" | "autoFocus"> & { onClosed?: () => void };

/** Sits on the corner of a control inside a `group/bind`, and shows while that is pointed at or has the focus. */
export function BindButton({ label, want, onChange, onClosed }: BindButtonProps): ReactNode {
  return (
    <ValueButton
      aria-label={`Personalise ${label.toLowerCase()}`}
      title="Personalise"
      want={want}
      onApply={onChange}
      onClosed={onClosed}
      className="absolute -top-2 -right-1.5 z-1 grid size-4.5 place-items-center rounded-full bg-white text-accent opacity-0 shadow-raised group-focus-within/bind:opacity-100 group-hover/bind:opacity-100 hover:bg-accent hover:text-white aria-expanded:opacity-100"
    >
      <Braces size={11} />
    </ValueButton>
  );
}

interface OrExpressionProps {
  of: Pick<ControlProps<unknown>, "label" | "value" | "bindable"> & Pick<ControlProps<never>, "onChange">;
  want?: Want;
  /** Sizes the box around a control that can be bound. */
  className?: string;
  children: ReactNode;
}

/** Offers to bind a control, and shows an expression as a chip in place of a control that could not hold it. */
export function OrExpression({
  of,
  want = TEXT,
  className = "flex-1",
  children,
}: OrExpressionProps): ReactNode {
  const { label, value, bindable } = of;
  // Any key that can be bound takes a string.
  const onChange = of.onChange as ControlProps<string>["onChange"];
  // The chip takes the place of the button that had the focus.
  const [bound, setBound] = useState<string>();
  const bind: typeof onChange = (source) => {
    setBound(source);
    return onChange(source);
  };
  if (!useContext(PersonalScope)) return children;
  if (hasTemplate(value))
    return <ExpressionChip {...{ label, value, want, onChange }} autoFocus={value === bound} />;
  if (!bindable) return children;
  return (
    <div className={clsx("group/bind relative flex min-w-0", className)}>
      <PersonalScope value={undefined}>{children}</PersonalScope>
      <BindButton label={label} want={want} onChange={bind} />
    </div>
  );
}
