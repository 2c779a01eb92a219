import { memo, type ReactNode } from "react";
import type { Flow } from "@/lib/card/nodes/define";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { box, type ViewProps } from "./box";
import { useHost } from "./host";
import { asParent, flowCss, sizesOf, type Parent } from "./layout";
import { buttonView } from "./views/button";
import { customView, Skip } from "./views/custom";
import { iconView } from "./views/icon";
import { imageView } from "./views/image";
import { textView } from "./views/text";

function containerView(props: ViewProps<Flow>): ReactNode {
  const { node, sizes } = props;
  const parent = asParent(node, node.type, sizes);
  const css = flowCss(node.type, node.style, node.type === "grid" ? node.columns : undefined);
  return box(
    props,
    css,
    node.children?.map((child) => <NodeView key={child.key ?? child.id} node={child} {...parent} />),
  );
}

const VIEWS: { [T in DeliveredNode["type"]]: (props: ViewProps<T>) => ReactNode } = {
  column: containerView,
  row: containerView,
  stack: containerView,
  grid: containerView,
  text: textView,
  image: imageView,
  icon: iconView,
  button: buttonView,
  custom: customView,
  divider: (props) =>
    box(props, props.node.style?.background ? {} : { background: "content-box currentColor" }),
  spacer: (props) => box(props, {}),
};

/** Draws one node. It renders again only when that node, or its place in its parent, changes. */
export const NodeView = memo(function NodeView({
  node,
  ...parent
}: Parent & { node: DeliveredNode }): ReactNode {
  const host = useHost();
  if (!Object.hasOwn(VIEWS, node.type))
    return <Skip node={node.id} message={`This app cannot draw a “${node.type}” node.`} />;
  const view = VIEWS[node.type] as (props: ViewProps) => ReactNode;
  return view({ node, sizes: sizesOf(node, parent), parent, host });
});
