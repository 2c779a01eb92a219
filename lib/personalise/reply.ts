import { lineage, type Place } from "../edit/locate";

/** What `result` holds somewhere, as far as a sample shows it. */
export interface Reply {
  sample: unknown;
}

export const FAILURE: Reply = { sample: { status: 502, message: "The service could not be reached." } };

/** The child of the nearest remote node that a place is in. A remote's own keys, and its fallback, are outside it. */
export function childOfRemote(place: Place | undefined): Place | undefined {
  return lineage(place).find(({ parent, slot }) => parent?.node.type === "remote" && !slot);
}

export function replyAt(place: Place | undefined): Reply | undefined {
  const child = childOfRemote(place);
  const remote = child?.parent?.node;
  if (remote?.type !== "remote") return undefined;
  return child?.node.during === "error" ? FAILURE : { sample: remote.sample };
}
