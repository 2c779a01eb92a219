import type { CSSProperties, ReactNode } from "react";
import { box, type ViewProps } from "../box";
import { glyph } from "./icon";
import { lines } from "./text";

const DIMMED = 0.45;

export function buttonView(props: ViewProps<"button">): ReactNode {
  const { text, icon, drawing, disabled, style = {} } = props.node;
  const css: CSSProperties = {
    display: "flex",
    alignItems: "center",
    justifyContent: style.textAlign ?? "center",
    gap: style.gap ?? 8,
    userSelect: "none",
    ...(disabled && { opacity: (style.opacity ?? 1) * DIMMED }),
  };
  return box(
    props,
    css,
    <>
      {icon && glyph(drawing, 20)}
      {text && lines(text, style)}
    </>,
  );
}
