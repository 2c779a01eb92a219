import { useMemo } from "react";
import useSWRImmutable from "swr/immutable";
import type { VersionRecord } from "@/lib/api/versions";
import { snapshotOf } from "@/lib/card/library";
import type { Frozen } from "@/lib/edit/diff-library";
import { useLibrary } from "../../library/use-library";
import { useEditor } from "../store/context";

/** What one half of a comparison shows: a version's number, or the draft. */
export type Side = number | "draft";

export interface Pair {
  before: Side;
  after: Side;
}

export function sideName(side: Side): string {
  return side === "draft" ? "Draft" : `Version ${side}`;
}

/** A side next to the version that came before it. The first version has only the draft to stand beside. */
export function pairFor(side: Side, latest: number): Pair {
  if (side === "draft" || side === 1) return { before: side === 1 ? 1 : latest, after: "draft" };
  return { before: side - 1, after: side };
}

interface LoadedSide {
  frozen?: Frozen;
  error: unknown;
  retry: () => void;
}

/** A version with the snapshot that it was frozen with, or the draft on screen with today's library. */
export function useSide(cardId: string, side: Side): LoadedSide {
  const card = useEditor((state) => state.card);
  const { library, complete } = useLibrary(card);
  const isDraft = side === "draft";
  const { data, error, mutate } = useSWRImmutable<VersionRecord, unknown>(
    isDraft ? null : `/cards/${cardId}/versions/${side}`,
  );
  const draft = useMemo(
    () => (isDraft && complete ? { card, snapshot: snapshotOf(card, library) } : undefined),
    [isDraft, complete, card, library],
  );
  return { frozen: isDraft ? draft : data, error, retry: () => void mutate() };
}
