"use client";

export { createClient, type Client, type ClientOptions } from "./client/client";
export type { CardstockEvent } from "./client/events";
export { SCHEMA_VERSION, type Data, type Delivery, type User } from "./client/request";
export type { PlacementProps } from "./placement/options";
export { Placement } from "./placement/placement";
export { CardstockProvider, useCardstock, type CardstockProviderProps } from "./placement/provider";
export { CardView, loadFlows } from "./renderer/card-view";
export type { CardOptions, CardViewProps, CustomComponent } from "./renderer/options";
export type { CallError, Handlers, Skipped, Trace, Variables } from "./runtime/handlers";
export type { Shelf } from "./runtime/memory";
export type { Initial } from "./server";
export type { CallValues, Reply } from "@/lib/api/calls";
export type { DeliveredCard, DeliveredNode } from "@/lib/resolve/delivered";
