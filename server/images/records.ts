import type { ImageTable } from "@/lib/api/library";
import type { ImageInfo } from "@/lib/card/image";
import type { Queries } from "../db/client";
import type { Image as ImageRow } from "../db/generated/client";

/** The name under /media/ of an image, or of its copy that is `width` wide. */
export function fileName(id: string, width?: number): string {
  return `${id}${width ? `-${width}` : ""}.webp`;
}

export function srcOf(id: string, width?: number): string {
  return `/media/${fileName(id, width)}`;
}

export function infoOf({ id, width, height, bytes, widths }: ImageRow): ImageInfo {
  const copies = widths.map((copy) => ({ width: copy, src: srcOf(id, copy) }));
  return { width, height, bytes, sizes: copies.length > 0 ? [...copies, { width, src: srcOf(id) }] : [] };
}

export async function lookUpImages(db: Queries, ids: readonly string[]): Promise<ImageTable> {
  const rows = ids.length > 0 ? await db.image.findMany({ where: { id: { in: [...ids] } } }) : [];
  return Object.fromEntries(rows.map((row) => [srcOf(row.id), infoOf(row)]));
}
