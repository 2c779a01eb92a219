import clsx from "clsx";
import { useRef, type KeyboardEvent, type ReactNode } from "react";
import { isComposing } from "./commands/focus";

interface InlineNameProps {
  label: string;
  name: string;
  /** Gets no name when Escape was pressed. `byKey` says that focus has nowhere to go yet. */
  onDone: (name: string | undefined, byKey: boolean) => void;
  className?: string;
}

/** A field that stands in for a name while it is changed. */
export function InlineName({ label, name, onDone, className }: InlineNameProps): ReactNode {
  const done = useRef(false);
  const finish: InlineNameProps["onDone"] = (typed, byKey) => {
    if (done.current) return;
    done.current = true;
    onDone(typed?.trim(), byKey);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (isComposing(event.nativeEvent) || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    finish(event.key === "Enter" ? event.currentTarget.value : undefined, true);
  };
  return (
    <input
      autoFocus
      data-own-undo
      aria-label={label}
      defaultValue={name}
      maxLength={200}
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value, false)}
      onKeyDown={onKeyDown}
      className={clsx("min-w-0 rounded bg-white px-1 text-ink ring-1 ring-accent outline-none", className)}
    />
  );
}
