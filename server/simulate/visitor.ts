import type { Goal } from "@/lib/api/campaigns";
import type { Delivery } from "@/lib/api/deliver";
import type { AppEvent } from "@/lib/api/events";
import type { DeliveredNode } from "@/lib/resolve/delivered";

/** Someone who converts does so within this long of seeing the card. */
const DECIDING_MS = 3_600_000;
/** Where the goal is a conversion: the share of those who convert that tap on the way. */
const TAP_BEFORE_CONVERTING = 0.8;

export interface Visit {
  userId: string;
  at: number;
  /** The visitor's own, so that what one does never depends on who was answered first. */
  random: () => number;
}

function tappable(node: DeliveredNode): string[] {
  const own = node.type === "button" || node.onTap?.length ? [node.id] : [];
  return [...own, ...(node.children ?? []).flatMap(tappable)];
}

/** What a visitor who meets the goal with the chance `rate` reports about a delivery. */
export function eventsOf(
  { userId, at, random }: Visit,
  { token, card }: Delivery,
  goal: Goal,
  rate: number,
): AppEvent[] {
  const stamp = (type: string, instant: number): { id: string; at: string } => ({
    id: `${userId}-${type}`,
    at: new Date(instant).toISOString(),
  });
  const events: AppEvent[] = [{ ...stamp("impression", at), type: "impression", token }];
  const converts = random() < rate;
  const later = Math.min(Date.now(), at + random() * DECIDING_MS);
  const taps = goal.event === "tap" ? converts : random() < (converts ? TAP_BEFORE_CONVERTING : rate);
  if (card && taps) {
    const nodes = tappable(card.root);
    // Squaring favours the first, as people do.
    const node = nodes[Math.floor(random() ** 2 * nodes.length)] ?? card.root.id;
    events.push({ ...stamp("tap", later), type: "tap", token, node });
  }
  if (converts && goal.event === "conversion") {
    const value = Math.round(20 + random() * 80);
    events.push({ ...stamp("conversion", later), type: "conversion", name: goal.name, userId, value });
  }
  return events;
}
