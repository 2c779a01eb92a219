import { useState, type ReactNode } from "react";
import type { Use, Uses } from "@/lib/api/uses";
import { labelIn, PART_NOUNS, type BrandPart } from "@/lib/card/brand";
import { api } from "../api";
import { WhereUsed } from "../library/where-used";
import { Dialog } from "../ui/dialog";

type Guard = (action: () => void) => Promise<void>;

/** Runs an action that takes a name from the brand, unless cards use it. Then the dialog lists them. */
export function useUnlessUsed(part: BrandPart, name: string): [Guard, dialog: ReactNode] {
  const [uses, setUses] = useState<Use[]>([]);
  const guard: Guard = async (action) => {
    const answer = await api<Uses>("GET", `/brand/uses?${new URLSearchParams({ part, name })}`);
    setUses(answer.uses);
    if (answer.uses.length === 0) action();
  };
  const dialog = uses.length > 0 && (
    <Dialog
      title={`“${labelIn(part, name)}” is in use`}
      description={`To delete or rename it, first give these another ${PART_NOUNS[part]}, and publish those that have a version listed.`}
      onClose={() => setUses([])}
    >
      <WhereUsed uses={uses} />
    </Dialog>
  );
  return [guard, dialog];
}
