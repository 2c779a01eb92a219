import clsx from "clsx";
import { X } from "lucide-react";
import { useId, useState, type ComponentProps, type ReactNode } from "react";
import type { RuleType } from "@/lib/targeting/audience";
import { READERS } from "@/lib/targeting/rule";
import { Input, Select } from "../ui/form";

const EXAMPLES: Partial<Record<RuleType, string>> = {
  number: "0",
  version: "2.10",
  platform: "ios",
  locale: "ja or en-GB",
};

const SUGGESTIONS: Partial<Record<RuleType, string[]>> = {
  platform: ["ios", "android", "web"],
  locale: ["en", "en-GB", "en-US", "de", "es", "fr", "ja", "ko", "pt-BR", "zh-CN", "zh-TW"],
};

type Labelling = Pick<ComponentProps<"input">, "id" | "aria-label" | "aria-describedby" | "aria-invalid">;

interface ValueInputProps extends Labelling {
  type: RuleType;
  value: string;
  /** What the empty choice of a yes or no is called, where there is one. */
  blank?: string;
  onChange: (value: string) => void;
}

function Suggestions({ id, type }: { id: string; type: RuleType }): ReactNode {
  return (
    <datalist id={id}>
      {SUGGESTIONS[type]?.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}

/** One value of an attribute's type, held as text. */
export function ValueInput({ type, value, blank, onChange, ...control }: ValueInputProps): ReactNode {
  const list = useId();
  if (type === "boolean") {
    const chosen = String(READERS.boolean(value) ?? "");
    return (
      <Select {...control} value={chosen} onChange={(event) => onChange(event.target.value)}>
        {(blank || !chosen) && <option value="">{blank}</option>}
        <option value="true">Yes</option>
        <option value="false">No</option>
      </Select>
    );
  }
  // A date input cannot hold a time, which a rule from the API may have.
  const isDay = type === "date" && /^(\d{4,}-\d\d-\d\d)?$/.test(value);
  return (
    <>
      <Input
        {...control}
        type={isDay ? "date" : "text"}
        inputMode={type === "number" ? "decimal" : undefined}
        list={type in SUGGESTIONS ? list : undefined}
        placeholder={blank ?? EXAMPLES[type]}

        autoComplete="off"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <Suggestions id={list} type={type} />
    </>
  );
}

interface ValuesInputProps extends Labelling {
  type: RuleType;
  values: string[];
  onChange: (values: string[]) => void;
}

/** Several values, as chips. Enter, a comma or leaving the field adds what was typed, and a pasted column adds each line. */
export function ValuesInput({ type, values, onChange, ...control }: ValuesInputProps): ReactNode {
  const list = useId();
  const [typed, setTyped] = useState("");
  const add = (text: string): void => {
    const added = text.split(/[,\t\r\n]/).flatMap((each) => each.trim() || []);
    setTyped("");
    if (added.length > 0) onChange([...new Set([...values, ...added])]);
  };
  return (
    <div
      className={clsx(
        "flex max-h-40 min-h-9 flex-wrap items-center gap-1 overflow-y-auto rounded-lg border bg-white p-1 focus-within:border-accent focus-within:ring-2 focus-within:ring-accent/20",
        control["aria-invalid"] ? "border-danger" : "border-zinc-300",
      )}
    >
      {values.map((value, index) => (
        <span key={index} className="flex h-6.5 max-w-full items-center rounded-md bg-field pl-2 text-sm">
          <span className="truncate">{value}</span>
          <button
            type="button"
            aria-label={`Remove ${value}`}
            onClick={() => onChange(values.toSpliced(index, 1))}
            className="grid size-6 shrink-0 place-items-center text-muted hover:text-ink"
          >
            <X size={12} />
          </button>
        </span>
      ))}
      <input
        {...control}
        list={type in SUGGESTIONS ? list : undefined}
        placeholder={values.length === 0 ? "Type, then Enter" : undefined}
        autoComplete="off"
        value={typed}
        onChange={({ target }) => (target.value.includes(",") ? add : setTyped)(target.value)}
        onBlur={() => add(typed)}
        onPaste={(event) => {
          const text = event.clipboardData.getData("text");
          if (!/[\t\r\n]/.test(text)) return;
          event.preventDefault();
          add(typed + text);
        }}
        onKeyDown={(event) => {
          if (event.key === "Backspace" && typed === "") onChange(values.slice(0, -1));
          if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
          event.preventDefault();
          add(typed);
        }}
        className="h-6.5 w-0 min-w-12 flex-1 px-2 outline-none"
      />
      <Suggestions id={list} type={type} />
    </div>
  );
}
