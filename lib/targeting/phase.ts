import type { Goal, Variant } from "../api/campaigns";
import { isEqual } from "../card/values";
import { sharesOf } from "./bucket";

/** What a phase holds fixed. */
export interface Design {
  variants: readonly Variant[];
  goal: Goal;
  windowDays: number;
}

export const PHASE_CAUSES = ["started", "variants", "weights", "goal", "promoted"] as const;
export type PhaseCause = (typeof PHASE_CAUSES)[number];

/** Why results from before this change cannot be added to those after it. A new name changes nothing. */
export function phaseCause(before: Design, after: Design): PhaseCause | undefined {
  const cards = ({ variants }: Design): unknown =>
    variants.map(({ key, card, version }) => [key, card, version]);
  const shares = ({ variants }: Design): unknown =>
    sharesOf(variants.map(({ weight }) => weight)).map((share) => share.toFixed(9));
  if (!isEqual(cards(before), cards(after))) return "variants";
  if (!isEqual(shares(before), shares(after))) return "weights";
  return isEqual(before.goal, after.goal) && before.windowDays === after.windowDays ? undefined : "goal";
}

export function isTest({ variants }: { variants: readonly unknown[] }): boolean {
  return variants.length > 1;
}

/** What the studio calls a variant. */
export function nameOfVariant({ name, key, holdout }: Variant, index: number): string {
  if (name) return name;
  if (holdout) return "Holdout";
  return index === 0 ? "Control" : key.length === 1 ? `Variant ${key.toUpperCase()}` : key;
}
