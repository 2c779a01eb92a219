import { useEffect, useState } from "react";
import { optionOf, type Option } from "@/lib/form/rule";
import type { ViewProps } from "../../renderer/box";
import { useLive } from "../../renderer/use-live";
import { send, valuesFor } from "../call";

const TYPING_MS = 250;
const MOST_OPTIONS = 100;
const LONGEST_SEARCH = 500;

interface Search {
  status: "loading" | "ready" | "error";
  /** While it loads, those of the search before. */
  options: Option[];
  retry(): void;
}

/** Searches once typing pauses. A reply to anything but the latest search is ignored. */
export function useSearch({ node, scope }: ViewProps<"picker">, search: string | undefined): Search {
  const { request, valueKey, textKey } = node;
  const asked = useLive(() =>
    scope && request && search !== undefined
      ? JSON.stringify({
          ...valuesFor(request, scope, node.id),
          search: search.trim().slice(0, LONGEST_SEARCH),
        })
      : undefined,
  );
  const [found, setFound] = useState<{ asked: string; options?: Option[] }>();
  const answered = found !== undefined && found.asked === asked;
  useEffect(() => {
    if (!scope || !asked || answered) return undefined;
    let stale = false;
    const values = JSON.parse(asked);
    async function ask(): Promise<void> {
      const outcome = scope && (await send(values, scope));
      const items = outcome && "reply" in outcome ? [outcome.reply.result ?? []].flat() : undefined;
      const options = items
        ?.slice(0, MOST_OPTIONS)
        .flatMap((item) => optionOf(item, { valueKey, textKey }) ?? []);
      if (!stale && asked) setFound({ asked, options });
    }
    const timer = setTimeout(ask, values.search ? TYPING_MS : 0);
    return () => {
      stale = true;
      clearTimeout(timer);
    };
  }, [scope, asked, answered, valueKey, textKey]);
  return {
    status: !answered ? "loading" : found.options ? "ready" : "error",
    options: found?.options ?? [],
    retry: () => setFound(undefined),
  };
}
