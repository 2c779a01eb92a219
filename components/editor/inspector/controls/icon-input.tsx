import { useState, type ReactNode } from "react";
import { own } from "@/lib/card/values";
import { useLibrary } from "../../../library/use-library";
import { Loading } from "../../../ui/states";
import type { Want } from "../../personalise/want";
import { FIELD_CLASS, type ControlProps } from "./control";
import { OrExpression } from "./expression-chip";
import { PickerField } from "./picker-field";

const POPULAR =
  `star heart gift tag badge-percent ticket shopping-bag shopping-cart truck package credit-card wallet bell mail phone
  message-circle calendar clock map-pin house user users sparkles zap flame crown trophy party-popper thumbs-up smile check circle-check x
  plus info circle-alert lock shield-check search share-2 arrow-right arrow-left chevron-right chevron-down external-link download play camera`.split(
    /\s+/,
  );
const MOST_SHOWN = 160;

function Glyph({ paths, size }: { paths: string[] | undefined; size: number }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 24 24"
      width={size}
      height={size}
      fill="none"
      stroke="currentColor"
      strokeWidth={1.75}
      strokeLinecap="round"
      strokeLinejoin="round"
      className="shrink-0"
    >
      {paths?.map((path, index) => (
        <path key={index} d={path} />
      ))}
    </svg>
  );
}

/** Shorter names first, so that an exact match leads. */
function search(names: string[], query: string): string[] {
  const words = query.toLowerCase().split(/[\s-]+/);
  return names
    .filter((name) => words.every((word) => name.includes(word)))
    .sort((a, b) => a.length - b.length);
}

function IconPicker({ value, onPick }: { value?: string; onPick: (name: string) => void }): ReactNode {
  const { library, complete } = useLibrary();
  const [query, setQuery] = useState("");
  const found = query.trim() ? search(Object.keys(library.icons), query.trim()) : POPULAR;
  return (
    <div className="flex w-68 flex-col gap-2">
      <input
        aria-label="Search icons"
        placeholder="Search all icons"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !found[0]) return;
          // Focus returns to the field's button, which this same Enter would press.
          event.preventDefault();
          onPick(found[0]);
        }}
        className={FIELD_CLASS}
      />
      {!complete && <Loading label="Loading icons…" />}
      {complete && found.length === 0 && (
        <p className="py-8 text-center text-muted">No icon matches. Try another word.</p>
      )}
      <div className="grid max-h-56 grid-cols-8 gap-0.5 overflow-y-auto p-0.5">
        {(complete ? found : []).slice(0, MOST_SHOWN).map((name) => (
          <button
            key={name}
            type="button"
            aria-label={name}
            title={name}
            aria-pressed={name === value}
            onClick={() => onPick(name)}
            className="grid aspect-square place-items-center rounded-md hover:bg-field aria-pressed:bg-accent-soft aria-pressed:text-accent"
          >
            <Glyph paths={own(library.icons, name)} size={18} />
          </button>
        ))}
      </div>
      {found.length > MOST_SHOWN && (
        <p className="text-xs text-muted">Keep typing to see the other {found.length - MOST_SHOWN}.</p>
      )}
    </div>
  );
}

const ICON: Want = { kind: "text", control: (props) => <IconInput {...props} /> };

export function IconInput({ label, value, mixed, bindable, onChange }: ControlProps<string>): ReactNode {
  const { icons } = useLibrary().library;
  const [open, setOpen] = useState(false);
  const summary = value ? (
    <>
      <Glyph paths={own(icons, value)} size={15} />
      <span className="truncate">{value}</span>
    </>
  ) : (
    <span className="text-muted">{mixed ? "Mixed" : "Choose an icon"}</span>
  );
  const pick = (name: string): void => {
    onChange(name);
    setOpen(false);
  };
  return (
    <OrExpression of={{ label, value, bindable, onChange }} want={ICON}>
      <PickerField
        label={label}
        summary={summary}
        open={open}
        onOpenChange={setOpen}
        onClear={value ? () => onChange(undefined) : undefined}
      >
        <IconPicker value={value} onPick={pick} />
      </PickerField>
    </OrExpression>
  );
}
