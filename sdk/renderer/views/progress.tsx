import type { ReactNode } from "react";
import { box, type ViewProps } from "../box";

export function progressView(props: ViewProps<"progress">): ReactNode {
  const { value = 0, max = 100, label } = props.node;
  const percent = max > 0 ? Math.min(1, Math.max(0, value / max)) * 100 : 0;
  const meaning = props.host.runtime && {
    role: "progressbar",
    "aria-label": label ?? `${Math.round(percent)}%`,
    "aria-valuenow": Math.round(percent),
  };
  return box(
    props,
    { display: "flex" },
    <span
      {...meaning}
      style={{
        width: `${percent}%`,
        borderRadius: "inherit",
        background: "currentColor",
        transition: props.blend,
      }}
    />,
  );
}
