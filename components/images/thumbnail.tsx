import clsx from "clsx";
import { ImageOff } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ImageInfo } from "@/lib/card/image";

const CHECKS = { background: "repeating-conic-gradient(#ececef 0 25%, #f8f8f9 0 50%) 0 0 / 16px 16px" };

interface ThumbnailProps {
  image: { src: string } & Partial<ImageInfo>;
  /** About how wide it is drawn, which decides the copy that is fetched. */
  width: number;
  /** Gives it its size. */
  className: string;
}

/** The whole image, on checks that show where it is clear. */
export function Thumbnail({ image, width, className }: ThumbnailProps): ReactNode {
  const [broken, setBroken] = useState<string>();
  return (
    <span
      style={CHECKS}
      className={clsx("relative grid shrink-0 place-items-center overflow-hidden", className)}
    >
      {broken === image.src ? (
        <ImageOff size={16} className="text-muted" />
      ) : (
        <img
          src={image.src}
          srcSet={image.sizes?.map((copy) => `${copy.src} ${copy.width}w`).join(", ") || undefined}
          sizes={`${width}px`}
          alt=""
          loading="lazy"
          draggable={false}
          onError={() => setBroken(image.src)}
          className={clsx(
            "absolute inset-0 size-full",
            image.sizes?.length ? "object-contain" : "object-scale-down",
          )}
        />
      )}
    </span>
  );
}

export function describeImage({ width, height, bytes }: ImageInfo): string {
  const weight =
    bytes < 999_500 ? `${Math.max(1, Math.round(bytes / 1000))} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return `${width} × ${height} · ${weight}`;
}
