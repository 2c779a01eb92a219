import { useEffect, useRef, type CSSProperties, type ReactNode } from "react";
import { box, type ViewProps } from "../box";
import { CELL } from "../layout";
import { useReducedMotion } from "../preferences";

const RATIO = 16 / 9;

export function Video(props: ViewProps<"video">): ReactNode {
  const { node, sizes, host } = props;
  const ref = useRef<HTMLVideoElement>(null);
  const runs = Boolean(host.runtime);
  const autoplay = !useReducedMotion() && runs && node.autoplay;
  useEffect(() => {
    // A browser that refuses leaves the poster and the controls.
    if (autoplay) ref.current?.play().catch(() => {});
  }, [autoplay, node.src]);

  const own: CSSProperties = { ...CELL };
  const ratio = node.style?.aspectRatio ?? RATIO;
  if (sizes.height === "hug") own.aspectRatio = ratio;
  if (sizes.width === "hug") own.width = typeof sizes.height === "number" ? sizes.height * ratio : 320;
  return box(
    props,
    own,
    <video
      ref={ref}
      src={node.src || undefined}
      poster={node.poster}
      aria-label={node.label}
      controls={runs && !node.hideControls}
      loop={node.loop}
      muted={node.muted || node.autoplay}
      playsInline
      preload={node.poster ? "none" : "metadata"}
      style={{
        width: "100%",
        height: "100%",
        contain: "size",
        objectFit: node.fit ?? "cover",
        background: node.style?.background ? undefined : "#80808026",
        pointerEvents: runs ? undefined : "none",
      }}
    />,
  );
}
