import clsx from "clsx";
import { useId, type ReactNode } from "react";
import { isComposing } from "../../commands/focus";
import type { Want } from "../../personalise/want";
import { FIELD_CLASS, type ControlProps } from "./control";
import { useDraft } from "./use-draft";

interface TextInputProps extends ControlProps<string> {
  placeholder?: string;
  /** What a value that is put into it must give. By default, words. */
  want?: Want;
  /** Applies the text on Enter or on leaving, for keys whose half-typed values would do harm. */
  whenDone?: boolean;
  /** Turns what is typed into what is stored. The field shows the result when it is left. */
  complete?: (text: string) => string;
}

export function TextInput({
  label,
  value,
  mixed,
  onChange,
  placeholder,
  whenDone,
  complete,
}: TextInputProps): ReactNode {
  const [draft, keep] = useDraft(value);
  const errorId = useId();
  const apply = (text: string): void => {
    const next = (complete?.(text) ?? text) || undefined;
    const error = onChange(next, true);
    if (error) keep({ text, error }, value);
    else keep(whenDone ? undefined : { text }, next);
  };
  const finish = (): void => {
    if (whenDone && draft) apply(draft.text);
    else if (!draft?.error) keep(undefined);
  };
  return (
    <div className="min-w-0 flex-1">
      <input
        aria-label={label}
        aria-invalid={Boolean(draft?.error)}
        aria-describedby={draft?.error && errorId}
        value={draft?.text ?? value ?? ""}
        placeholder={mixed ? "Mixed" : placeholder}
        spellCheck={false}
        onChange={({ target }) => (whenDone ? keep({ text: target.value }, value) : apply(target.value))}
        onBlur={finish}
        onKeyDown={(event) => event.key === "Enter" && !isComposing(event.nativeEvent) && finish()}
        className={clsx(FIELD_CLASS, "text-ellipsis", draft?.error && "ring-1 ring-danger!")}
      />
      {draft?.error && (
        <p id={errorId} role="alert" className="mt-1 text-xs wrap-anywhere text-danger">
          {draft.error}
        </p>
      )}
    </div>
  );
}
