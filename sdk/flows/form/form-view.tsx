import type { ReactNode } from "react";
import { box, childrenOf, type ViewProps } from "../../renderer/box";
import { asParent, flowCss } from "../../renderer/layout";
import { useBox } from "../hooks";
import { formOf } from "./form";
import { claim, isEscape } from "./keys";

/** It is no `<form>`, since those cannot nest, in each other or in the app's. */
export function FormView(props: ViewProps<"form">): ReactNode {
  const { node, sizes, host, scope: around } = props;
  const form = around && formOf(node, around);
  const inside = { ...props, scope: form?.scope, elementRef: useBox(props, "form", form) };
  return box(inside, flowCss("column", node.style), childrenOf(inside, asParent(node, "column", sizes)), {
    className: "cs-form",
    ...(form && node.label && { role: "form" }),
    onKeyDown(event) {
      if (!form || !node.onCancel?.length || !isEscape(event)) return;
      claim(event);
      const element = event.currentTarget;
      host.runtime?.run(node.onCancel, { trigger: "cancel", scope: form.scope, node: node.id, element });
    },
  });
}
