import { Icon, type IconNode } from "lucide-react";
import type { ReactNode } from "react";
import { definitionOf, type NodeType } from "@/lib/card/nodes";

export function NodeIcon({
  type,
  size = 14,
  className,
}: {
  type: NodeType;
  size?: number;
  className?: string;
}): ReactNode {
  const shapes = definitionOf(type).icon.map(([tag, attributes], key) => [
    tag,
    { ...attributes, key: String(key) },
  ]);
  return (
    <Icon
      iconNode={shapes as IconNode}
      size={size}
      strokeWidth={1.75}
      className={`shrink-0 ${className ?? ""}`}
    />
  );
}
