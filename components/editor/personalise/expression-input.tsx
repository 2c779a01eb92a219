import clsx from "clsx";
import { useId, type ReactNode } from "react";
import { closingOf, parseExpression } from "@/lib/expression/parse";
import { soleExpression } from "@/lib/expression/pieces";
import { FIELD_CLASS, type ControlProps } from "../inspector/controls/control";
import { useDraft } from "../inspector/controls/use-draft";

const bare = (text: string): string =>
  /^\s*\{\{((?:(?!\}\}.*\{\{).)*)\}\}\s*$/s.exec(text)?.[1]?.trim() ?? text;

function faultOf(source: string): string | undefined {
  try {
    if (soleExpression(source)) return undefined;
    parseExpression(source.slice(2, closingOf(source, 2)));
    return "Write one expression, with no braces inside it.";
  } catch (error) {
    return (error as Error).message;
  }
}

interface ExpressionInputProps extends ControlProps<string> {
  /** Hears whether what is typed can be read. */
  onValidity?: (valid: boolean) => void;
}

/** Any expression, typed without its braces. What cannot be read yet stays in the field, and changes nothing. */
export function ExpressionInput({ label, value, onChange, onValidity }: ExpressionInputProps): ReactNode {
  const [draft, keep] = useDraft(value);
  const errorId = useId();
  const type = (text: string): void => {
    const next = text.trim() === "" ? undefined : `{{ ${bare(text).trim()} }}`;
    const error = (next && faultOf(next)) || onChange(next, true) || undefined;
    keep({ text, error }, error ? value : next);
    onValidity?.(!error);
  };
  return (
    <div className="min-w-0">
      <textarea
        aria-label={label}
        aria-invalid={Boolean(draft?.error)}
        aria-describedby={draft?.error && errorId}
        spellCheck={false}
        placeholder="user.points >= 100"
        value={draft?.text ?? bare(value ?? "")}
        onChange={(event) => type(event.target.value)}
        className={clsx(
          FIELD_CLASS,
          "field-sizing-content h-auto! max-h-40 min-h-14 resize-none py-1.5 font-mono text-xs!",
          draft?.error && "ring-1 ring-danger!",
        )}
      />
      {draft?.error && (
        <p id={errorId} role="alert" className="mt-1 text-xs wrap-anywhere text-danger">
          {draft.error}
        </p>
      )}
    </div>
  );
}
