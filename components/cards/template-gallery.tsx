import clsx from "clsx";
import { Plus } from "lucide-react";
import { useId, type ReactNode } from "react";
import useSWRImmutable from "swr/immutable";
import type { Template } from "@/examples/templates";
import { blankCard } from "@/lib/card/card";
import type { Theme } from "@/lib/card/color";
import { CardPreview } from "../library/card-preview";
import { useLibrary } from "../library/use-library";
import { ErrorState, Loading } from "../ui/states";

export const BLANK: Template = { name: "Blank", purpose: "Build it your own way", card: blankCard() };

interface TileProps {
  template: Template;
  checked: boolean;
  onChoose: () => void;
  children: ReactNode;
}

/** A real radio button covers the tile, so the arrow keys choose and Enter submits the form. */
function Tile({ template, checked, onChoose, children }: TileProps): ReactNode {
  const id = useId();
  return (
    <div className="group relative">
      <input
        type="radio"
        name="template"
        aria-label={template.name}
        aria-describedby={id}
        checked={checked}
        onChange={onChoose}
        onFocus={({ target }) =>
          target.matches(":focus-visible") && target.scrollIntoView({ block: "nearest" })
        }
        onDoubleClick={({ currentTarget }) => currentTarget.form?.requestSubmit()}
        className="absolute -inset-1.5 z-10 size-[calc(100%+12px)] cursor-pointer scroll-m-2 appearance-none rounded-2xl border-2 border-transparent outline-offset-0 checked:border-accent hover:not-checked:border-line"
      />
      {children}
      <p className="mt-2 px-1 text-sm font-medium">{template.name}</p>
      <p id={id} className="px-1 pb-0.5 text-xs text-muted">
        {template.purpose}
      </p>
    </div>
  );
}

interface TemplateGalleryProps {
  value: Template;
  theme: Theme;
  onChange: (template: Template) => void;
}

export function TemplateGallery({ value, theme, onChange }: TemplateGalleryProps): ReactNode {
  const { library } = useLibrary();
  const { data, error, mutate } = useSWRImmutable(
    "templates",
    async () => (await import("@/examples/templates")).templates,
  );
  const backdrop = clsx("h-44 rounded-xl", theme === "dark" ? "bg-[#111113]" : "bg-field");
  return (
    <div className="-mx-5 h-170 overflow-y-auto border-y p-5">
      <div
        role="radiogroup"
        aria-label="Template"
        className="grid grid-cols-[repeat(auto-fill,minmax(220px,1fr))] gap-5"
      >
        {[BLANK, ...(data ?? [])].map((template) => (
          <Tile
            key={template.name}
            template={template}
            checked={template === value}
            onChoose={() => onChange(template)}
          >
            {template === BLANK ? (
              <div className="grid h-44 place-items-center rounded-xl border border-dashed border-zinc-300 text-muted">
                <Plus size={24} />
              </div>
            ) : (
              <CardPreview card={template.card} library={library} theme={theme} className={backdrop} />
            )}
          </Tile>
        ))}
      </div>
      {error ? (
        <ErrorState title="The templates could not be loaded" error={error} onRetry={() => void mutate()} />
      ) : (
        !data && <Loading label="Loading the templates…" />
      )}
    </div>
  );
}
