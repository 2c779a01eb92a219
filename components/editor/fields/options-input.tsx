import { ArrowUp, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { isRecord, type Json } from "@/lib/card/values";
import { unusedName } from "@/lib/edit/rename";
import { inBraces, readerOf } from "@/lib/expression/pieces";
import { optionOf, type Option } from "@/lib/form/rule";
import { guessValue } from "@/lib/personalise/chip";
import { Button, buttonClass, IconButton } from "../../ui/button";
import type { ControlProps } from "../inspector/controls/control";
import { ExpressionChip } from "../inspector/controls/expression-chip";
import { TextInput } from "../inspector/controls/text-input";
import { Row } from "../inspector/section";
import { NameButton } from "../personalise/name-button";
import { useNames } from "../personalise/scope";

const LIST = { kind: "list" } as const;

/** "Very good" as very_good. */
function slugOf(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("_").slice(0, 60);
}

interface OptionRowProps {
  number: number;
  item: Json;
  onChange: (item: Json | undefined, burst?: boolean) => string | undefined | void;
  onRaise?: () => void;
}

function OptionRow({ number, item, onChange, onRaise }: OptionRowProps): ReactNode {
  const option: Partial<Option> = optionOf(item, {}) ?? {};
  const [value = "", text = ""] = [option.value, isRecord(item) && item.text === "" ? "" : option.text];
  const write = (keys: Partial<Option>): ReturnType<typeof onChange> =>
    onChange({ ...(isRecord(item) && item), value, text, ...keys }, true);
  // The value follows the words until someone gives it one of its own.
  const reword = (next = ""): ReturnType<typeof onChange> =>
    write({ text: next, ...(value === slugOf(text) && { value: slugOf(next) }) });
  return (
    <div
      role="group"
      aria-label={`Option ${number}`}
      className="-mr-1.5 grid grid-cols-[3fr_2fr_auto_auto] items-start gap-x-1"
    >
      <TextInput label="Text" placeholder="Text" value={text} onChange={reword} />
      <TextInput
        label="Value"
        placeholder="Value"
        whenDone
        value={String(value)}
        onChange={(next = slugOf(text)) => write({ value: guessValue(next) as Option["value"] })}
      />
      <IconButton
        icon={ArrowUp}
        label="Move up"
        disabled={!onRaise}
        onClick={onRaise}
        className="-mr-1 w-5!"
      />
      <IconButton icon={Minus} label="Remove this option" onClick={() => onChange(undefined)} />
    </div>
  );
}

/** A list that is written out, or one that data supplies. */
export function OptionsInput({ label, value, onChange }: ControlProps<Json[] | string>): ReactNode {
  const names = useNames();
  if (typeof value === "string")
    return (
      <Row label={label}>
        <ExpressionChip label={label} value={value} want={LIST} onChange={onChange} />
      </Row>
    );
  const items = value ?? [];
  const add = (): void => {
    const isTaken = (text: string): boolean =>
      items.some((item) => optionOf(item, {})?.value === slugOf(text));
    const text = unusedName("Option 1", isTaken);
    onChange([...items, { value: slugOf(text), text }]);
  };
  const change = (index: number, item: Json | undefined, burst?: boolean): ReturnType<typeof onChange> => {
    const next = item === undefined ? items.toSpliced(index, 1) : items.with(index, item);
    return onChange(next.length > 0 ? next : undefined, burst);
  };
  return (
    <div role="group" aria-label={label} className="flex min-w-0 flex-1 flex-col gap-1">
      <p className="text-sm leading-6 text-muted">Options, and the values they send</p>
      {items.map((item, index) => (
        <OptionRow
          key={index}
          number={index + 1}
          item={item}
          onChange={(next, burst) => change(index, next, burst)}
          onRaise={
            index > 0 ? () => onChange(items.toSpliced(index, 1).toSpliced(index - 1, 0, item)) : undefined
          }
        />
      ))}
      <div className="-mx-2 flex justify-between">
        <Button variant="link" size="sm" icon={Plus} onClick={add}>
          Add an option
        </Button>
        <NameButton
          names={names}
          fits={({ type }) => type === "list"}
          onPick={({ path }) => onChange(inBraces(readerOf(path)))}
          className={buttonClass({ variant: "link", size: "sm" })}
        >
          From data
        </NameButton>
      </div>
    </div>
  );
}
