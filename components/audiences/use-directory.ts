import { useMemo } from "react";
import type { AttributeRecord } from "@/lib/api/attributes";
import type { SavedAudience, UserList } from "@/lib/api/audiences";
import type { Audience, RuleAttribute } from "@/lib/targeting/audience";
import { describeAudience } from "@/lib/targeting/describe";
import { useAll } from "../shell/paging";

export interface FullDirectory {
  attributes: RuleAttribute[];
  saved: Map<string, SavedAudience>;
  lists: Map<string, UserList>;
}

interface LoadingDirectory {
  /** Undefined until all of it has come. */
  directory?: FullDirectory;
  error: unknown;
  refresh: () => Promise<unknown>;
}

function byId<Item extends { id: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

/** All that an audience can refer to. */
export function useDirectory(): LoadingDirectory {
  const attributes = useAll<AttributeRecord>("/attributes");
  const saved = useAll<SavedAudience>("/audiences");
  const lists = useAll<UserList>("/lists");
  const directory = useMemo(
    () =>
      attributes.data &&
      saved.data &&
      lists.data && { attributes: attributes.data, saved: byId(saved.data), lists: byId(lists.data) },
    [attributes.data, saved.data, lists.data],
  );
  return {
    directory,
    error: attributes.error ?? saved.error ?? lists.error,
    refresh: () => Promise.all([attributes.mutate(), saved.mutate(), lists.mutate()]),
  };
}

export function useAudienceText(audience: Audience | null): string {
  const { directory } = useDirectory();
  if (!audience) return "Everyone";
  return directory ? describeAudience(audience, directory) : "An audience";
}
