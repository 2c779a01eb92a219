import type { CSSProperties, HTMLAttributes, ReactNode } from "react";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { tapProps, type Host } from "./host";
import { boxCss, type Parent, type Sizes } from "./layout";
import { addPaint, colorFor } from "./paint";

/** Everything that a view is given. Views are plain functions, so that a node costs one component. */
export type ViewProps<T extends DeliveredNode["type"] = DeliveredNode["type"]> = Placed<
  Extract<DeliveredNode, { type: T }>
>;

interface Placed<Node> {
  node: Node;
  sizes: Sizes;
  parent: Parent;
  host: Host;
}

const BORDER: CSSProperties = {
  position: "absolute",
  inset: 0,
  borderRadius: "inherit",
  pointerEvents: "none",
};

function behaviour(node: DeliveredNode, { run }: Host): HTMLAttributes<HTMLElement> {
  const { onTap, label, id } = node;
  if (!run) return {};
  if (node.type === "button" && node.disabled) {
    return {
      role: "button",
      "aria-label": label,
      "aria-disabled": true,
      onClick: (event) => event.stopPropagation(),
    };
  }
  if (onTap?.length || node.type === "button") {
    return { role: "button", "aria-label": label, ...tapProps(() => run(onTap ?? [], id)) };
  }
  // An image's label is its alt text, which its view sets.
  return label && node.type !== "image" ? { role: node.children ? "group" : "img", "aria-label": label } : {};
}

/** The element that every node is: placed, painted and tappable, with a view's own style and content. */
export function box(
  { node, sizes, parent, host }: Placed<DeliveredNode>,
  own: CSSProperties,
  content?: ReactNode,
): ReactNode {
  const { border } = node.style ?? {};
  const attributes = behaviour(node, host);
  const css = Object.assign(addPaint(boxCss(node, sizes, parent), node.style ?? {}, host.theme), own);
  if (attributes.tabIndex === 0) css.cursor = "pointer";
  return (
    <div data-node-id={node.id} data-node-key={node.key} data-mark={node.mark} style={css} {...attributes}>
      {content}
      {border?.color && (
        <span
          style={{ ...BORDER, border: `${border.width ?? 1}px solid ${colorFor(border.color, host.theme)}` }}
        />
      )}
    </div>
  );
}
