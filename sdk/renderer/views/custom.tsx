import {
  createContext,
  createElement,
  Fragment,
  Suspense,
  useContext,
  useEffect,
  type ComponentType,
  type ReactNode,
} from "react";
import type { Skipped } from "../../runtime/handlers";
import { box, type ViewProps } from "../box";
import { Guard } from "../guard";
import { useHost } from "../host";
import { imageView } from "./image";

/** Draws nothing, and tells the host why. */
export function Skip({ node, message }: Skipped): null {
  const { report } = useHost();
  useEffect(() => report({ node, message }), [report, node, message]);
  return null;
}

/** Draws the app's own elements where the app's CSS reaches them. Without a shadow root, that is in place. */
export const OutletContext = createContext<ComponentType<{ children: ReactNode }>>(Fragment);

function Outlet(props: { children: ReactNode }): ReactNode {
  return createElement(useContext(OutletContext), props);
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
  // A server has no error boundaries, but it leaves a part that is suspended to the browser.
  const drawn = <Suspense>{createElement(host.components[name] as ComponentType, node.props)}</Suspense>;
  return (
    <Guard given={node.props} onError={report}>
      {box(props, {}, <Outlet>{drawn}</Outlet>)}
    </Guard>
  );
}
