import { lazy, type ReactNode } from "react";
import { LazyPart } from "../../ui/lazy-part";

const ScreenParams = lazy(() => import("./screen-params"));

export function ScreenRows(): ReactNode {
  return (
    <LazyPart what="the screen’s parameters" placeholder={<div className="h-20" />}>
      <ScreenParams />
    </LazyPart>
  );
}
