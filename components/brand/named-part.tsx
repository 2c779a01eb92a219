import { Lock, Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { brandLabel, isBuiltIn, PART_NOUNS, type Brand } from "@/lib/card/brand";
import { ActionsMenu } from "../ui/actions-menu";
import { Button } from "../ui/button";
import { NameDialog } from "./name-dialog";
import type { BrandProps } from "./use-brand-draft";
import { useUnlessUsed } from "./use-unless-used";

/** The parts of a brand that are tables of names. */
type NamedPart = "colors" | "textStyles";

export function withEntry<Part extends NamedPart>(
  brand: Brand,
  part: Part,
  name: string,
  value: Brand[Part][string],
): Brand {
  return { ...brand, [part]: { ...brand[part], [name]: value } };
}

/** The entry keeps its place. Without a new name it is deleted. */
function renamed(brand: Brand, part: NamedPart, from: string, to?: string): Brand {
  const entries = Object.entries(brand[part]).map(([key, value]) => [key === from ? to : key, value]);
  return { ...brand, [part]: Object.fromEntries(entries.filter(([key]) => key !== undefined)) };
}

export function AddEntry<Part extends NamedPart>({
  brand,
  edit,
  part,
  initial,
}: BrandProps & { part: Part; initial: Brand[Part][string] }): ReactNode {
  const [naming, setNaming] = useState(false);
  return (
    <>
      <Button icon={Plus} onClick={() => setNaming(true)}>
        Add {PART_NOUNS[part]}
      </Button>
      {naming && (
        <NameDialog
          title={`New ${PART_NOUNS[part]}`}
          taken={Object.keys(brand[part])}
          onName={(name) => edit((now) => withEntry(now, part, name, initial))}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}

export function EntryActions({
  brand,
  edit,
  part,
  name,
}: BrandProps & { part: NamedPart; name: string }): ReactNode {
  const [naming, setNaming] = useState(false);
  const [unlessUsed, usesDialog] = useUnlessUsed(part, name);
  const rename = (to?: string): void => edit((now) => renamed(now, part, name, to));
  if (isBuiltIn(part, name)) {
    const words = "Built in: it can be changed, but not renamed or deleted";
    return (
      <span
        role="img"
        aria-label={words}
        title={words}
        className="grid size-7 shrink-0 place-items-center text-zinc-400"
      >
        <Lock size={13} />
      </span>
    );
  }
  return (
    <>
      <ActionsMenu
        name={brandLabel(name)}
        actions={[
          { label: "Rename", icon: Pencil, run: () => unlessUsed(() => setNaming(true)) },
          { label: "Delete", icon: Trash2, danger: true, run: () => unlessUsed(() => rename()) },
        ]}
      />
      {usesDialog}
      {naming && (
        <NameDialog
          title={`Rename ${PART_NOUNS[part]}`}
          current={name}
          taken={Object.keys(brand[part])}
          onName={rename}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
