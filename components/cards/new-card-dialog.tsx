import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { CardRecord } from "@/lib/api/cards";
import { blankCard } from "@/lib/card/card";
import { api } from "../api";
import { FormDialog, NameField } from "../ui/form-dialog";
import { untilPageLeaves } from "../ui/use-submit";

export function NewCardDialog({ onClose }: { onClose: () => void }): ReactNode {
  const router = useRouter();

  async function create({ name }: { name: string }): Promise<void> {
    const { id } = await api<CardRecord>("POST", "/cards", { name, card: blankCard() });
    router.push(`/cards/${id}`);
    return untilPageLeaves();
  }

  return (
    <FormDialog title="New card" submitLabel="Create card" onSubmit={create} onClose={onClose}>
      <NameField defaultValue="Untitled card" hint="Only your team sees this name." />
    </FormDialog>
  );
}
