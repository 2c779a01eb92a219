import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { CardRecord } from "@/lib/api/cards";
import { MAX_NAME_LENGTH } from "@/lib/api/common";
import { api } from "../api";
import { Button } from "../ui/button";
import { NameField } from "../ui/form-dialog";
import { Notice } from "../ui/states";
import { untilPageLeaves, useSubmit } from "../ui/use-submit";
import { ImportDialog, type Ready } from "./import-dialog";
import type { Origin } from "./use-import";

interface Props {
  origin: Origin;
  onOrigin: (origin: Origin) => void;
  onClose: () => void;
}

function CreateForm({ ready, origin, onClose }: Omit<Props, "onOrigin"> & { ready?: Ready }): ReactNode {
  const router = useRouter();
  // The name follows the file until someone types one.
  const [typed, setTyped] = useState<string>();
  const ofFile = typeof origin === "string" ? "" : origin.name.replace(/\.\w+$/, "");
  const name = typed ?? (ofFile || ready?.name || "Imported card").slice(0, MAX_NAME_LENGTH);
  const form = useSubmit(async () => {
    const { id } = await api<CardRecord>("POST", "/cards", { name, card: ready?.card });
    router.push(`/cards/${id}`);
    return untilPageLeaves();
  });
  return (
    <form onSubmit={form.onSubmit} className="flex flex-col gap-4">
      {form.failure && <Notice>{form.failure}</Notice>}
      <div className="flex flex-wrap items-end gap-2">
        <div className="mr-auto w-80">
          <NameField value={name} onChange={(event) => setTyped(event.target.value)} />
        </div>
        <Button onClick={onClose}>Cancel</Button>
        <Button type="submit" variant="primary" busy={form.busy} disabled={!ready}>
          Create card
        </Button>
      </div>
    </form>
  );
}

/** Imports a layout as a new card, and opens it. */
export default function ImportCardDialog(props: Props): ReactNode {
  return <ImportDialog {...props}>{(ready) => <CreateForm {...props} ready={ready} />}</ImportDialog>;
}
