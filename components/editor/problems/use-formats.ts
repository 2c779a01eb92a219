import { useMemo } from "react";
import useSWR from "swr";
import type { CardRecord } from "@/lib/api/cards";
import type { PlacementRecord } from "@/lib/api/placements";
import { NATIVE_FORMATS, type NativeFormat } from "@/lib/formats/native";
import { useAll } from "../../shell/paging";
import { useEditor } from "../store/context";

/** The native formats of these placements. A card with no placement yet could go to any, so then it is those of all. */
export function useNativeFormats(keys: readonly string[] = []): NativeFormat[] {
  const { data = [] } = useAll<PlacementRecord>("/placements");
  const chosen = data.filter(({ key }) => keys.length === 0 || keys.includes(key));
  const names = NATIVE_FORMATS.filter((format) =>
    chosen.some(({ formats }) => formats.includes(format)),
  ).join();
  return useMemo(() => (names ? (names.split(",") as NativeFormat[]) : []), [names]);
}

/** Where the card is live or scheduled. `path` is the API's path of the card. */
export function useLivePlacements(path: string): string[] {
  const isCard = useEditor((state) => state.blockId === undefined);
  const { data: record } = useSWR<CardRecord>(isCard ? path : null);
  return record?.live.map(({ placement }) => placement) ?? [];
}
