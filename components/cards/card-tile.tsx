import { Archive, ArchiveRestore, Copy, Pencil } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import type { CardRecord } from "@/lib/api/cards";
import type { Library } from "@/lib/card/library";
import { api } from "../api";
import { CardPreview } from "../library/card-preview";
import { ActionsMenu, attempt } from "../ui/actions-menu";
import { RenameDialog } from "../ui/form-dialog";
import { RelativeTime } from "../ui/relative-time";
import { CardStatus } from "./card-status";

interface CardTileProps {
  record: CardRecord;
  library: Library;
  onChange: () => Promise<unknown>;
}

function CardActions({ record, onChange }: Omit<CardTileProps, "library">): ReactNode {
  const [renaming, setRenaming] = useState(false);
  const { id, name, archived } = record;

  async function duplicate(): Promise<void> {
    const copy = await api<CardRecord>("POST", `/cards/${id}/duplicate`, {});
    await onChange();
    toast(`Created “${copy.name}”`);
  }

  async function restore(): Promise<void> {
    await api("POST", `/cards/${id}/restore`);
    await onChange();
    toast(`Restored “${name}”`);
  }

  async function archive(): Promise<void> {
    await api("POST", `/cards/${id}/archive`);
    await onChange();
    toast(`Archived “${name}”`, {
      duration: 10_000,
      action: { label: "Undo", onClick: () => attempt(restore) },
    });
  }

  return (
    <>
      <ActionsMenu
        name={name}
        className="relative"
        actions={[
          { label: "Rename", icon: Pencil, run: () => setRenaming(true) },
          { label: "Duplicate", icon: Copy, run: duplicate },
          archived
            ? { label: "Restore", icon: ArchiveRestore, run: restore }
            : { label: "Archive", icon: Archive, run: archive },
        ]}
      />
      {renaming && (
        <RenameDialog
          title="Rename card"
          name={name}
          onRename={(next) => api("PATCH", `/cards/${id}`, { name: next }).then(onChange)}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}

export function CardTile({ record, library, onChange }: CardTileProps): ReactNode {
  const changed = record.latestVersion !== null && record.unpublishedChanges;
  return (
    <li className="relative rounded-xl border transition-shadow hover:border-zinc-300 hover:shadow-md hover:shadow-zinc-900/5">
      <CardPreview card={record.card} library={library} className="h-48 rounded-t-[11px] border-b bg-field" />
      <div className="py-2.5 pr-2 pl-3.5">
        <div className="flex items-center gap-2">
          {/* The link covers the whole tile. */}
          <Link
            href={`/cards/${record.id}`}
            prefetch={false}
            className="flex-1 truncate font-semibold outline-none after:absolute after:-inset-px after:rounded-xl after:outline-accent focus-visible:after:outline-2"
          >
            {record.name}
          </Link>
          <CardActions record={record} onChange={onChange} />
        </div>
        <div className="flex flex-wrap items-center gap-x-1.5 gap-y-1 pb-1 text-xs text-muted">
          <CardStatus record={record} />
          <span>
            Edited <RelativeTime instant={record.updatedAt} />
            {changed && ", not published"}
          </span>
        </div>
      </div>
    </li>
  );
}
