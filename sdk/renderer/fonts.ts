import { useEffect } from "react";
import type { Font } from "@/lib/card/brand";
import { cssString } from "./paint";

const added = new Set<string>();

const sourceOf = (font: Font): string => `url(${cssString(font.src)})`;

const descriptorsOf = (font: Font): FontFaceDescriptors => ({
  weight: [font.weight].flat().join(" "),
  style: font.italic ? "italic" : "normal",
  display: "swap",
});

/** The same font as CSS, for a page that is drawn on a server. */
export function fontFaceCss(font: Font): string {
  const descriptors = Object.entries(descriptorsOf(font)).map(([name, value]) => `font-${name}:${value}`);
  return `@font-face{font-family:${cssString(font.family)};src:${sourceOf(font)};${descriptors.join(";")}}`;
}

/** Registers a card's fonts with the page, once each. The browser fetches one when a text first uses it. */
export function useFonts(fonts: Font[] | undefined): void {
  useEffect(() => {
    for (const font of fonts ?? []) {
      const identity = JSON.stringify(font);
      if (added.has(identity)) continue;
      added.add(identity);
      document.fonts.add(new FontFace(font.family, sourceOf(font), descriptorsOf(font)));
    }
  }, [fonts]);
}
