import { useState, type ReactElement, type ReactNode } from "react";
import { Command } from "cmdk";
import { COMMON_LANGUAGES, findLanguage, isSameLanguage, languageName } from "@/lib/translation/languages";
import { INPUT_CLASS } from "../../ui/form";
import { Popover } from "../../ui/popover";

interface LanguagePickerProps {
  label: string;
  trigger: ReactElement;
  /** Languages that are not on offer. */
  taken: string[];
  onPick: (tag: string) => void;
}

const BY_NAME = COMMON_LANGUAGES.toSorted((a, b) => languageName(a).localeCompare(languageName(b)));

function matching(search: string): string[] {
  const text = search.trim().toLowerCase();
  const exact = findLanguage(text);
  const named = BY_NAME.filter((tag) => languageName(tag).toLowerCase().includes(text));
  // A half-typed name, such as "ara", can be a rare language's tag too, so names come first.
  return [
    ...new Set(
      exact && COMMON_LANGUAGES.includes(exact) ? [exact, ...named] : [...named, ...(exact ? [exact] : [])],
    ),
  ];
}

/** Finds a language by its name, or by any tag such as de-CH. */
export function LanguagePicker({ label, trigger, taken, onPick }: LanguagePickerProps): ReactNode {
  const [search, setSearch] = useState<string>();
  const tags = matching(search ?? "").filter((tag) => !taken.some((other) => isSameLanguage(other, tag)));
  const pick = (tag: string): void => {
    setSearch(undefined);
    onPick(tag);
  };
  return (
    <Popover
      label={label}
      trigger={trigger}
      open={search !== undefined}
      onOpenChange={(open) => setSearch(open ? "" : undefined)}
      className="w-72 p-2!"
    >
      <Command label="Search languages" shouldFilter={false}>
        <Command.Input
          value={search}
          onValueChange={setSearch}
          placeholder="A name, or a tag such as de-CH"
          className={`${INPUT_CLASS} h-9`}
        />
        {/* The dialog around this keeps the wheel from anything that is not inside it. */}
        <Command.List onWheel={(event) => event.stopPropagation()} className="mt-1 max-h-64 overflow-y-auto">
          {tags.map((tag) => (
            <Command.Item
              key={tag}
              value={tag}
              onSelect={() => pick(tag)}
              className="flex h-8 cursor-default items-center justify-between rounded-lg px-2 data-[selected=true]:bg-field"
            >
              {languageName(tag)} <span className="text-xs text-muted">{tag}</span>
            </Command.Item>
          ))}
        </Command.List>
        {tags.length === 0 && <p className="p-2 text-muted">No other language has that name or tag.</p>}
      </Command>
    </Popover>
  );
}
