import type { ReactNode } from "react";
import { brandLabel, keyForLabel } from "@/lib/card/brand";
import { FormDialog, NameField } from "../ui/form-dialog";

interface NameDialogProps {
  title: string;
  /** The key that is being renamed. */
  current?: string;
  taken: string[];
  onName: (key: string) => void;
  onClose: () => void;
}

/** Asks for a name as people write it, and gives the key that cards use. */
export function NameDialog({ current, taken, onName, ...dialog }: NameDialogProps): ReactNode {
  async function submit({ name }: { name: string }): Promise<void> {
    const key = keyForLabel(name);
    if (!key) throw new Error("Use up to 40 Latin letters and digits, starting with a letter.");
    if (taken.some((other) => other !== current && brandLabel(other) === brandLabel(key)))
      throw new Error(`There is already one called “${brandLabel(key)}”.`);
    onName(key);
  }
  return (
    <FormDialog<"name"> {...dialog} submitLabel={current ? "Rename" : "Add"} onSubmit={submit}>
      <NameField defaultValue={current && brandLabel(current)} maxLength={40} />
    </FormDialog>
  );
}
