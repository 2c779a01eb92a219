import clsx from "clsx";
import { lazy, useContext, useId, useRef, useState, type ReactNode } from "react";
import { hasTemplate } from "@/lib/expression/parse";
import { LazyPart } from "../../../ui/lazy-part";
import { isComposing } from "../../commands/focus";
import { PersonalScope } from "../../personalise/scope";
import { WORDS, type Want } from "../../personalise/want";
import type { LineHandle } from "../../rich-text/chip-line";
import { FIELD_CLASS, type ControlProps } from "./control";
import { BindButton } from "./expression-chip";
import { useDraft } from "./use-draft";

const ChipLine = lazy(() => import("../../rich-text/chip-line"));

interface TextInputProps extends ControlProps<string> {
  placeholder?: string;
  /** What a value that is put into it must give. By default, words. */
  want?: Want;
  /** Applies the text on Enter or on leaving, for keys whose half-typed values would do harm. */
  whenDone?: boolean;
  /** Turns what is typed into what is stored. The field shows the result when it is left. */
  complete?: (text: string) => string;
}

/** Inside a `PersonalScope` it takes chips, unless it is for a name (`whenDone`) or is not `bindable`. */
export function TextInput({
  label,
  value,
  mixed,
  onChange,
  placeholder,
  want = WORDS,
  whenDone,
  bindable = !whenDone,
  complete,
}: TextInputProps): ReactNode {
  const [draft, keep] = useDraft(value);
  const errorId = useId();
  const input = useRef<HTMLInputElement>(null);
  const line = useRef<LineHandle>(undefined);
  const personal = useContext(PersonalScope) !== undefined && bindable;
  const text = draft?.text ?? value ?? "";
  // The field never changes its kind under the caret.
  const [kind, setKind] = useState<"plain" | "focused" | "chips">("plain");
  if (kind === "plain" && personal && hasTemplate(text)) setKind("chips");

  const apply = (typed: string): void => {
    const next = (complete?.(typed) ?? typed) || undefined;
    const error = onChange(next, true);
    if (error) keep({ text: typed, error }, value);
    else keep(whenDone ? undefined : { text: typed }, next);
  };
  const type = (typed: string): void => (whenDone ? keep({ text: typed }, value) : apply(typed));
  const finish = (): void => {
    if (whenDone && draft) apply(draft.text);
    else if (!draft?.error) keep(undefined);
  };
  const caret = useRef<[from: number, to: number]>(undefined);
  const insert = (source = ""): void => {
    const [from, to] = caret.current ?? [text.length, text.length];
    apply(line.current?.insert(source) ?? text.slice(0, from) + source + text.slice(to));
  };
  const className = clsx(FIELD_CLASS, "text-ellipsis", draft?.error && "ring-1 ring-danger!");
  return (
    <div className="group/bind relative min-w-0 flex-1">
      {kind === "chips" ? (
        <LazyPart what="the text editor" placeholder={<div className={className} />}>
          <ChipLine
            ref={line}
            {...{ label, text, want, className }}
            onType={type}
            onApply={apply}
            onDone={finish}
          />
        </LazyPart>
      ) : (
        <input
          ref={input}
          aria-label={label}
          aria-invalid={Boolean(draft?.error)}
          aria-describedby={draft?.error && errorId}
          value={text}
          placeholder={mixed ? "Mixed" : placeholder}
          spellCheck={false}
          onChange={({ target }) => type(target.value)}
          onFocus={() => setKind("focused")}
          onBlur={({ target }) => {
            caret.current = [target.selectionStart ?? 0, target.selectionEnd ?? 0];
            setKind("plain");
            finish();
          }}
          onKeyDown={(event) => event.key === "Enter" && !isComposing(event.nativeEvent) && finish()}
          className={className}
        />
      )}
      {personal && (
        <BindButton
          label={label}
          want={want}
          onChange={insert}
          onClosed={() => (line.current ?? input.current)?.focus()}
        />
      )}
      {draft?.error && (
        <p id={errorId} role="alert" className="mt-1 text-xs wrap-anywhere text-danger">
          {draft.error}
        </p>
      )}
    </div>
  );
}
