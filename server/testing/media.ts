import fs from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { ROOT } from "../paths";

/** A plain picture to go on from, as in `picture(800, 600).jpeg().toBuffer()`. */
export function picture(width: number, height: number, background = "#2563EB") {
  return sharp({ create: { width, height, channels: 3, background } });
}

/** A picture that compresses badly, and is the same each time. */
export function noise(width: number, height: number) {
  let state = 1;
  const pixels = Buffer.alloc(width * height * 3).map(() => (state = (state * 48271) % 2147483647) >> 8);
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** The studio's own variable font, as WOFF2. */
export function interFont(slant: "normal" | "italic" = "normal") {
  const files = path.join(ROOT, "node_modules/@fontsource-variable/inter/files");
  return fs.readFileSync(path.join(files, `inter-latin-wght-${slant}.woff2`));
}

/** Monaco's icon font, as TrueType. */
export function trueTypeFont() {
  const folder = path.join(ROOT, "node_modules/monaco-editor/esm/vs/base/browser/ui/codicons/codicon");
  return fs.readFileSync(path.join(folder, "codicon.ttf"));
}
