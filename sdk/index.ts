"use client";

export {
  createClient,
  SCHEMA_VERSION,
  type Client,
  type ClientOptions,
  type Delivery,
} from "./client/client";
export { Placement, type PlacementProps } from "./placement";
export { CardstockProvider, type CardstockProviderProps } from "./provider";
export { CardView, type CardOptions, type CardViewProps } from "./renderer/card-view";
export type { CustomComponent, Skipped } from "./renderer/host";
export type { Handlers } from "./runtime/actions";
export type { DeliveredCard, DeliveredNode } from "@/lib/resolve/delivered";
