"use client";

export {
  createClient,
  SCHEMA_VERSION,
  type Client,
  type ClientOptions,
  type Data,
  type Delivery,
} from "./client/client";
export { Placement, type PlacementProps } from "./placement";
export { CardstockProvider, type CardstockProviderProps } from "./provider";
export { CardView, type CardOptions, type CardViewProps } from "./renderer/card-view";
export type { CustomComponent } from "./renderer/host";
export type { Handlers, Skipped, Trace } from "./runtime/handlers";
export type { Shelf } from "./runtime/memory";
export type { Variables } from "./runtime/runtime";
export type { DeliveredCard, DeliveredNode } from "@/lib/resolve/delivered";
