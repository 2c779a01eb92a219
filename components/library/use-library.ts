import { useMemo } from "react";
import useSWRImmutable from "swr/immutable";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import type { Library } from "@/lib/card/library";

const NO_ICONS = {};

export interface LibraryState {
  library: Library;
  /** False while a part is still loading. Cards can be drawn meanwhile, but not checked. */
  complete: boolean;
}

/** The brand, icons, blocks and images that cards can refer to. */
export function useLibrary(): LibraryState {
  const { data: icons } = useSWRImmutable(
    "icon-set",
    async () => (await import("@/lib/card/icon-set")).ICON_SET,
  );
  return useMemo(
    () => ({
      library: { brand: DEFAULT_BRAND, icons: icons ?? NO_ICONS, blocks: {}, images: {} },
      complete: Boolean(icons),
    }),
    [icons],
  );
}
