import type { ReactNode } from "react";
import { paramNameSchema } from "@/lib/card/params";
import type { Candidate } from "@/lib/edit/parameters";
import { Input } from "../../ui/form";

/** The names given to the chosen candidates, by their place in the list. */
export type Chosen = Record<number, string | undefined>;

/** The chosen candidates under their names. Throws a sentence for the dialog if a name will not do. */
export function namedCandidates(candidates: Candidate[], chosen: Chosen, taken: string[]): Candidate[] {
  const names = new Set(taken);
  return candidates.flatMap((candidate, index) => {
    const typed = chosen[index];
    if (typed === undefined) return [];
    const name = typed.trim().replace(/[\s-]+(.)/g, (_, letter: string) => letter.toUpperCase());
    if (!paramNameSchema.safeParse(name).success)
      throw new Error(`Name “${candidate.label}” with letters a to z and digits, such as title.`);
    if (names.has(name)) throw new Error(`Two parameters are called “${name}”.`);
    names.add(name);
    return { ...candidate, name };
  });
}

interface CandidateListProps {
  legend: string;
  candidates: Candidate[];
  chosen: Chosen;
  onChange: (chosen: Chosen) => void;
}

export function CandidateList({ legend, candidates, chosen, onChange }: CandidateListProps): ReactNode {
  if (candidates.length === 0) return null;
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-medium">{legend}</legend>
      <div className="max-h-56 divide-y overflow-y-auto rounded-lg border">
        {candidates.map(({ label, name }, index) => (
          <div key={index} className="flex h-10 items-center gap-2 pr-1.5 pl-3 text-sm">
            <label className="flex min-w-0 flex-1 cursor-pointer items-center gap-2.5">
              <input
                type="checkbox"
                className="size-4 shrink-0 accent-accent"
                checked={chosen[index] !== undefined}
                onChange={({ target }) => onChange({ ...chosen, [index]: target.checked ? name : undefined })}
              />
              <span className="truncate">{label}</span>
            </label>
            {chosen[index] !== undefined && (
              <Input
                aria-label={`Parameter for ${label}`}
                value={chosen[index]}
                onChange={({ target }) => onChange({ ...chosen, [index]: target.value })}
                className="h-7! max-w-40 px-2! text-sm!"
              />
            )}
          </div>
        ))}
      </div>
    </fieldset>
  );
}
