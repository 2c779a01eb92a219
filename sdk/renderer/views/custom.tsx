import { Component, createElement, Suspense, useEffect, type ComponentType, type ReactNode } from "react";
import type { Skipped } from "../../runtime/handlers";
import { box, type ViewProps } from "../box";
import { useHost } from "../host";
import { imageView } from "./image";

/** Draws nothing, and tells the host why. */
export function Skip({ node, message }: Skipped): null {
  const { report } = useHost();
  useEffect(() => report({ node, message }), [report, node, message]);
  return null;
}

interface GuardProps {
  children: ReactNode;
  /** The component's props. With other ones it gets another try. */
  given: unknown;
  onError: (cause: unknown) => void;
}

interface GuardState {
  failed: boolean;
  given?: unknown;
}

/** The host's code may throw. The rest of the card must survive it. */
class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = { failed: false, given: this.props.given };

  static getDerivedStateFromProps({ given }: GuardProps, state: GuardState): GuardState {
    return given === state.given ? state : { failed: false, given };
  }

  static getDerivedStateFromError(): GuardState {
    return { failed: true };
  }

  override componentDidCatch(cause: unknown): void {
    this.props.onError(cause);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

const STAND_IN = { display: "grid", placeItems: "center", minHeight: 32, fontSize: 12 };

export function customView(props: ViewProps<"custom">): ReactNode {
  const { node, host } = props;
  const name = node.component ?? "";
  if (node.mark && node.standIn)
    return imageView({ ...props, node: { ...node, type: "image", src: node.standIn } });
  if (node.mark) return box(props, STAND_IN, name || "Custom component");
  if (!Object.hasOwn(host.components, name))
    return <Skip node={node.id} message={`The app has no component called “${name}”.`} />;
  const report = (cause: unknown): void =>
    host.report({ node: node.id, message: `The component “${name}” failed.`, cause });
  return (
    <Guard given={node.props} onError={report}>
      {/* A server has no error boundaries, but it leaves a part that is suspended to the browser. */}
      <Suspense>{box(props, {}, createElement(host.components[name] as ComponentType, node.props))}</Suspense>
    </Guard>
  );
}
