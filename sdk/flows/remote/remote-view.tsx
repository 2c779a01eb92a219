import { useEffect, type CSSProperties, type ReactNode } from "react";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { box, childrenOf, type ViewProps } from "../../renderer/box";
import { asParent, flowCss } from "../../renderer/layout";
import { useLive } from "../../renderer/use-live";
import type { Scope } from "../../runtime/scope";
import { useBox, useRevealed } from "../hooks";
import { changedContext } from "./driven";
import { NextPage, pagedList } from "./next-page";
import { Notice } from "./notice";
import { Pull } from "./pull";
import { load, remoteOf, wantedBy } from "./remote";
import { childrenDuring, shownChildren } from "./reply";

/** Inputs often follow what is being typed. */
const TYPING_MS = 200;
const STATUSES = ["ready", "loading", "empty", "error"] as const;
const CONTENTS: CSSProperties = { display: "contents" };

function column(props: ViewProps<"remote">, children: DeliveredNode[], scope?: Scope): ReactNode {
  const node = { ...props.node, children };
  return childrenOf({ ...props, node, scope }, asParent(node, "column", props.sizes));
}

function Running(props: ViewProps<"remote"> & { scope: Scope }): ReactNode {
  const { node } = props;
  const remote = Object.assign(remoteOf(node, props.scope), { node });
  const elementRef = useBox(props, "remote", remote);
  const status = useLive(() => remote.status);
  const reloading = useLive(() => remote.reloading);
  const wanted = useLive(() => wantedBy(remote));
  useEffect(() => {
    if (remote.turn === 0) return void load(remote);
    const timer = setTimeout(() => wanted === remote.asked || load(remote), TYPING_MS);
    return () => clearTimeout(timer);
  }, [remote, wanted]);
  const changed = useLive(() => changedContext(remote));
  useEffect(() => {
    const timer = changed && setTimeout(() => load(remote), TYPING_MS);
    return () => clearTimeout(timer);
  }, [remote, changed]);
  useLive(() => remote.nodes);
  const children = shownChildren(remote);
  const hidden = node.nodes && status === "ready" && children.length === 0;
  return box(
    { ...props, elementRef },
    {
      ...flowCss("column", node.style),
      ...(reloading && { opacity: (node.style?.opacity ?? 1) * 0.7 }),
      ...(hidden && { display: "none" }),
    },
    <>
      {node.pull && <Pull remote={remote} />}
      {column(props, children, remote.scope)}
      {status !== "ready" && children.length === 0 && (
        <Notice scope={remote.scope} status={status} retry={() => load(remote)} />
      )}
      {node.paged && !pagedList(node) && <NextPage remote={remote} onDemand />}
    </>,
    { "aria-busy": status === "loading" || reloading || undefined },
  );
}

/** It shows its sample, or the state that holds what the canvas has revealed. The others can still be measured. */
function Picture(props: ViewProps<"remote">): ReactNode {
  const elementRef = useBox(props);
  const revealed = useRevealed(elementRef, ":scope > [data-track] > [data-aside]");
  const states = STATUSES.map((status) => ({ status, children: childrenDuring(props.node, status) }));
  const shown =
    states.find(({ status, children }) => status === revealed && children.length > 0) ?? states[0];
  const css = flowCss("column", props.node.style);
  const aside: CSSProperties = {
    ...css,
    position: "absolute",
    inset: "0 0 auto",
    padding: "inherit",
    visibility: "hidden",
  };
  return box(
    { ...props, elementRef },
    css,
    <div data-track="" style={{ ...CONTENTS, padding: "inherit" }}>
      {states.map((state) => (
        <div
          key={state.status}
          data-page=""
          data-aside={state.status}
          inert={state !== shown}
          style={state === shown ? CONTENTS : aside}
        >
          {column(props, state.children)}
        </div>
      ))}
    </div>,
  );
}

export function RemoteView(props: ViewProps<"remote">): ReactNode {
  return props.scope ? <Running {...props} scope={props.scope} /> : <Picture {...props} />;
}
