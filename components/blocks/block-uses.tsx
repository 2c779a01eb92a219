import type { ReactNode } from "react";
import useSWR from "swr";
import type { Uses } from "@/lib/api/uses";
import { WhereUsed } from "../library/where-used";
import { ErrorState, Loading } from "../ui/states";

/** The cards and blocks that hold a block, as links. */
export function BlockUseList({ id }: { id: string }): ReactNode {
  const { data, error, mutate } = useSWR<Uses, unknown>(`/blocks/${id}/uses`, { dedupingInterval: 0 });
  if (error)
    return <ErrorState title="Its uses could not be loaded" error={error} onRetry={() => mutate()} />;
  if (!data) return <Loading label="Looking for its uses" />;
  if (data.uses.length === 0) return <p className="text-sm text-muted">No card or block uses it yet.</p>;
  return <WhereUsed uses={data.uses} />;
}
