import { lazy, type ReactNode } from "react";
import { LazyPart } from "../../ui/lazy-part";
import { DeviceFrame } from "../devices/device-frame";
import { usePreferences } from "../store/preferences";

const DivKitDrawing = lazy(() => import("./drawing"));

/** The device on which DivKit draws the card, where that is chosen. Nothing in it can be selected. */
export function DivKitFrame(): ReactNode {
  const frame = usePreferences((preferences) => preferences.divkitFrame);
  if (!frame) return null;
  return (
    <DeviceFrame frame={frame}>
      <div data-chrome>
        <LazyPart what="DivKit">
          <DivKitDrawing frame={frame} />
        </LazyPart>
      </div>
    </DeviceFrame>
  );
}
