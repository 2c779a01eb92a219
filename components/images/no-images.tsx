import { ImagePlus, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "../ui/states";

export function NoImages({ search }: { search: string }): ReactNode {
  return search ? (
    <EmptyState icon={SearchX} title="No images match">
      Try another part of the name.
    </EmptyState>
  ) : (
    <EmptyState icon={ImagePlus} title="No images yet">
      Drop or paste a JPEG, PNG, WebP, GIF, AVIF, TIFF or SVG here, of up to 20 MB.
    </EmptyState>
  );
}
