import { Component, LayoutTemplate } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import useSWR from "swr";
import type { BlockUses } from "@/lib/api/blocks";
import { ErrorState, Loading } from "../ui/states";

const ICONS = { cards: LayoutTemplate, blocks: Component };

/** The cards and blocks that hold a block, as links. */
export function BlockUseList({ id }: { id: string }): ReactNode {
  const {
    data: uses,
    error,
    mutate,
  } = useSWR<BlockUses, unknown>(`/blocks/${id}/uses`, { dedupingInterval: 0 });
  if (error)
    return <ErrorState title="Its uses could not be loaded" error={error} onRetry={() => mutate()} />;
  if (!uses) return <Loading label="Looking for its uses" />;
  if (uses.cards.length + uses.blocks.length === 0)
    return <p className="p-2 text-sm text-muted">No card or block uses it yet.</p>;
  return (
    <ul className="text-sm">
      {(["cards", "blocks"] as const).flatMap((kind) =>
        uses[kind].map(({ id: user, name }) => {
          const Icon = ICONS[kind];
          return (
            <li key={`${kind}/${user}`}>
              <Link
                href={`/${kind}/${user}`}
                prefetch={false}
                className="flex h-8 items-center gap-2 rounded-lg px-2 hover:bg-field"
              >
                <Icon size={14} className="shrink-0 text-muted" />
                <span className="truncate">{name}</span>
              </Link>
            </li>
          );
        }),
      )}
    </ul>
  );
}
