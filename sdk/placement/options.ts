import type { ReactNode } from "react";
import type { Data, Delivery } from "../client/request";
import type { Initial } from "../server";

export interface PlacementProps {
  /** The placement's key, such as home_top. */
  name: string;
  /** How many cards to show at most. Default: 1. */
  limit?: number;
  /** Values for its cards to read as `data.name`. They lie over the provider's. */
  data?: Data;
  /** The space between cards. Default: 12. */
  gap?: number;
  /** What `fetchPlacements` got on the server. It is shown at once, in place of a first request. */
  initial?: Initial;
  /** Shown until the server has answered. */
  loading?: ReactNode;
  /** Shown when nothing is live, and to a holdout. */
  empty?: ReactNode;
  /** Shown when the server cannot be asked and no earlier answer can stand in, or no card can be drawn. */
  fallback?: ReactNode;
  /** Hears which campaigns and variants it has got. */
  onDeliver?: (deliveries: Delivery[]) => void;
  onError?: (error: Error) => void;
}
