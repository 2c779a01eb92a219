import clsx from "clsx";
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { Card } from "@/lib/card/card";
import type { Theme } from "@/lib/card/color";
import type { Library } from "@/lib/card/library";
import { createDesignResolver } from "@/lib/resolve/resolve";
import { CardView } from "@/sdk";

/** A card's width on an iPhone 16. */
const CARD_WIDTH = 361;

interface CardPreviewProps {
  card: Card;
  library: Library;
  theme?: Theme;
  /** Gives the preview its size and backdrop. */
  className?: string;
}

/** A live thumbnail: the card at phone width, scaled to fit its box. A very tall card shows its top. */
export function CardPreview({ card, library, theme = "light", className }: CardPreviewProps): ReactNode {
  const delivered = useMemo(() => createDesignResolver({ library, baseUrl: "" })(card), [card, library]);
  const frame = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const [fit, setFit] = useState({ scale: 0, top: 0 });
  useLayoutEffect(() => {
    const [outer, inner] = [frame.current, sheet.current];
    if (!outer || !inner) return;
    const observer = new ResizeObserver(() => {
      const margin = Math.min(outer.clientWidth, outer.clientHeight) * 0.08;
      const byWidth = Math.min(1, (outer.clientWidth - 2 * margin) / CARD_WIDTH);
      const byHeight = (outer.clientHeight - 2 * margin) / inner.offsetHeight;
      const scale = Math.min(byWidth, Math.max(byHeight, byWidth / 3));
      setFit({ scale, top: Math.max(margin, (outer.clientHeight - inner.offsetHeight * scale) / 2) });
    });
    observer.observe(outer);
    observer.observe(inner);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} aria-hidden inert className={clsx("relative overflow-hidden", className)}>
      <div
        ref={sheet}
        className="absolute left-1/2 origin-top -translate-x-1/2 [&_[data-node-id]_[data-mark=hidden]]:hidden!"
        style={{ width: CARD_WIDTH, ...fit }}
      >
        <CardView card={delivered} theme={theme} still />
      </div>
    </div>
  );
}
