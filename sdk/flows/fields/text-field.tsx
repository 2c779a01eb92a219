import { useState, type InputHTMLAttributes, type ReactNode } from "react";
import type { ViewProps } from "../../renderer/box";
import { say } from "../flow";
import { IconButton } from "../icons";
import { frame, soleInput, useDraft, useField } from "./field";
import { parseNumber, writeNumber } from "@/lib/form/numbers";

/** Native number and email inputs drop or rewrite what is typed, so these only choose the keyboard. */
const VERBATIM = { autoCapitalize: "none", autoCorrect: "off", spellCheck: false };
const KINDS: Record<string, InputHTMLAttributes<HTMLInputElement>> = {
  email: { ...VERBATIM, inputMode: "email", autoComplete: "email" },
  password: VERBATIM,
  number: { ...VERBATIM, inputMode: "decimal", autoComplete: "off" },
};

export function TextField(props: ViewProps<"textField">): ReactNode {
  const { kind = "text", placeholder, readOnly, min = 0 } = props.node;
  const { locale } = props.host;
  const field = useField(props);
  const [revealed, setRevealed] = useState(false);
  const [text, type] = useDraft(
    field,
    (value) => (typeof value === "number" ? writeNumber(value, locale) : String(value ?? "")),
    (draft) => (kind === "number" ? (parseNumber(draft, locale) ?? draft) : draft) as string | number,
  );
  const input = {
    ...soleInput(field),
    ...{ className: "cs-input", value: text, placeholder, readOnly, dir: text ? "auto" : undefined },
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) => type(currentTarget.value),
  };
  return frame(
    field,
    <div className="cs-control">
      {kind === "multiline" ? (
        <textarea {...input} rows={3} />
      ) : (
        <input
          {...input}
          {...KINDS[kind]}
          // An iPhone's keyboard for decimals has no minus.
          {...(min < 0 && { inputMode: "text" })}
          type={kind === "password" && !revealed ? "password" : "text"}
          style={{ textAlign: props.host.rtl ? "right" : undefined }}
        />
      )}
      {kind === "password" && (
        <IconButton
          name={revealed ? "hide" : "show"}
          label={say(props.scope, revealed ? "Hide password" : "Show password")}
          onTap={() => setRevealed(!revealed)}
        />
      )}
    </div>,
  );
}
