// Needs neither React nor a browser, so a server component or a loader can call it.
import {
  askerOf,
  requestPlacements,
  type History,
  type Placements,
  type RequestOptions,
} from "./client/request";

export type { Data, Delivery, History, User } from "./client/request";

export interface FetchOptions extends RequestOptions {
  /** The names of the app's custom components. */
  components?: string[];
  /** For an app that keeps history on its own server. */
  history?: History;
}

/** Plain JSON, to hand to `<Placement initial>`. */
export interface Initial {
  /** Whom it is for. A provider with another user ignores it. */
  userId: string | null;
  placements: Placements;
}

/** Asks for a page's placements, each with its limit. It keeps nothing, so no user can get another's cards. */
export async function fetchPlacements(
  options: FetchOptions,
  limits: Record<string, number>,
): Promise<Initial> {
  const asker = askerOf(options, options.components);
  const placements = await requestPlacements(options, asker, Object.entries(limits), options.history);
  return { userId: options.user?.id || null, placements };
}
