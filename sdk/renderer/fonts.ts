import { useEffect } from "react";
import type { Font } from "@/lib/card/brand";
import { cssString } from "./paint";

const added = new Set<string>();

/** Registers a card's fonts with the page, once each. The browser fetches one when a text first uses it. */
export function useFonts(fonts: Font[] | undefined): void {
  useEffect(() => {
    for (const font of fonts ?? []) {
      const identity = JSON.stringify(font);
      if (added.has(identity)) continue;
      added.add(identity);
      const descriptors = {
        weight: [font.weight].flat().join(" "),
        style: font.italic ? "italic" : "normal",
      };
      document.fonts.add(
        new FontFace(font.family, `url(${cssString(font.src)})`, { ...descriptors, display: "swap" }),
      );
    }
  }, [fonts]);
}
