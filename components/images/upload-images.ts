import type { ImageRecord } from "@/lib/api/images";
import { addImages } from "../library/use-library";
import { uploadFiles } from "../media/uploads";

/** HEIC is left out, so that phones convert their photos as they hand them over. */
export const IMAGE_TYPES = "image/jpeg,image/png,image/webp,image/gif,image/avif,image/tiff,image/svg+xml";

/** Tells the library an image's size ahead of its use, so that the canvas draws it right the first time. */
export function rememberImage({ src, width, height, bytes, sizes }: ImageRecord): void {
  addImages({ [src]: { width, height, bytes, sizes } });
}

export function uploadImages(files: File[], onUploaded: (image: ImageRecord) => void): void {
  uploadFiles<ImageRecord>("image", files, (image) => {
    rememberImage(image);
    onUploaded(image);
  });
}
