import type { Weight } from "@/lib/audit/content";
import type { Bitmap } from "@/lib/audit/geometry";
import { briefly } from "./pace";

/** The longest side of the copy that is sampled. */
const SAMPLED_SIDE = 384;
const REMEMBERED = 200;

/** Asks once for each address, so that a slow site delays one check and not every one. */
function remembering<T>(read: (src: string) => Promise<T>): (src: string) => Promise<T | undefined> {
  const known = new Map<string, Promise<T | undefined>>();
  return (src) => {
    const answer = known.get(src) ?? briefly(read(src));
    known.set(src, answer);
    if (known.size > REMEMBERED) known.delete(known.keys().next().value ?? src);
    return answer;
  };
}

function load(src: string, crossOrigin: string | null): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), { crossOrigin, src });
    image.onload = () => resolve(image);
    image.onerror = reject;
  });
}

/** A picture's pixels, where its site lets this page read them. */
export const bitmapOf = remembering(async (src): Promise<Bitmap | undefined> => {
  const image = await load(src, "anonymous");
  await image.decode();
  const scale = SAMPLED_SIDE / Math.max(image.width, image.height);
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  context?.drawImage(image, 0, 0, width, height);
  return context?.getImageData(0, 0, width, height);
});

/** A picture's bytes where its site lets this page count them, and else its pixels. */
export const weightOf = remembering(async (src): Promise<Weight> => {
  const response = await fetch(src, { cache: "force-cache" }).catch(() => undefined);
  if (!response) return load(src, null).then(({ width, height }) => ({ width, height }));
  if (!response.ok) return {};
  const stated = Number(response.headers.get("content-length"));
  if (!stated) return { bytes: (await response.blob()).size };
  await response.body?.cancel();
  return { bytes: stated };
});
