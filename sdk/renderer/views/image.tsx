import { useState, type CSSProperties, type ReactNode } from "react";
import type { DeliveredOf } from "@/lib/resolve/delivered";
import { box, type ViewProps } from "../box";
import { CELL } from "../layout";

const UNKNOWN_SIZE = { width: 320, height: 180 };

interface PictureProps {
  node: DeliveredOf<"image">;
  /** Whether the node's box is settled without the picture. */
  boxed: boolean;
  width: number | undefined;
}

/** It has a box before it loads and keeps it if it breaks, so the card never jumps. */
function Picture({ node, boxed, width }: PictureProps): ReactNode {
  const [broken, setBroken] = useState<string>();
  const size = node.size ?? UNKNOWN_SIZE;
  const ratio = `${node.size ? "" : "auto "}${size.width} / ${size.height}`;
  const css: CSSProperties = {
    display: "block",
    width: "100%",
    height: "100%",
    objectFit: node.fit ?? "cover",
  };
  Object.assign(css, boxed ? { contain: "size" } : { aspectRatio: ratio });
  if (!node.src || broken === node.src) {
    const name = node.label ? { role: "img", "aria-label": node.label } : {};
    return <span data-broken={node.src && ""} style={{ ...css, background: "#80808026" }} {...name} />;
  }
  return (
    <img
      src={node.src}
      srcSet={node.sizes?.map((copy) => `${copy.src} ${copy.width}w`).join(", ")}
      sizes={node.sizes && (width ? `${width}px` : "100vw")}
      alt={node.label ?? ""}
      draggable={false}
      style={css}
      onError={() => setBroken(node.src)}
    />
  );
}

export function imageView(props: ViewProps<"image">): ReactNode {
  const { node, sizes } = props;
  const { width, height } = node.size ?? UNKNOWN_SIZE;
  const ratio = node.style?.aspectRatio;
  const own: CSSProperties = { ...CELL };
  if (sizes.width === "hug")
    own.width = Math.min(
      typeof sizes.height === "number" ? sizes.height * (ratio ?? width / height) : width,
      // A parent that hugs goes by this width, and not by the limit.
      node.style?.maxWidth ?? Infinity,
    );
  const boxed = sizes.height !== "hug" || ratio !== undefined;
  return box(
    props,
    own,
    <Picture node={node} boxed={boxed} width={typeof sizes.width === "number" ? sizes.width : undefined} />,
  );
}
