// In the package's declarations this stands in for lib/, whose types derive from Zod schemas.
// An app hands cards on without looking inside them, so their keys are left open.
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type State = Record<string, Json>;

export type Theme = "light" | "dark";

export interface DeliveredAction {
  type: string;
  [key: string]: unknown;
}

export interface DeliveredNode {
  id: string;
  type: string;
  children?: DeliveredNode[];
  [key: string]: unknown;
}

export interface CallValues {
  request: string;
  [key: string]: unknown;
}

export interface Reply {
  result: Json;
  next?: string | number;
}

export interface DeliveredCard {
  schemaVersion: number;
  root: DeliveredNode;
  [key: string]: unknown;
}
