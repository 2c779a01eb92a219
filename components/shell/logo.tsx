import { GalleryVerticalEnd } from "lucide-react";
import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-[15px] font-semibold tracking-tight">
      <GalleryVerticalEnd size={20} className="text-accent" />
      Cardstock
    </span>
  );
}
