// The variants as the setup page holds them. Every change here leaves shares that add up to 100.
import { asVariant, type Variant, type VariantRecord } from "@/lib/api/campaigns";
import { sharesOf } from "@/lib/targeting/bucket";
import { READERS } from "@/lib/targeting/rule";

const HOLDOUT_PERCENT = 10;

/** `weight` is an exact percentage, so a third that shows as 33.33 stays a third until it is typed over. */
export interface Arm extends Variant {
  typed?: string;
}

export type Shown = Required<Pick<Variant, "card" | "version">> & Pick<Variant, "name">;

function scaled(arms: Arm[], total: number): Arm[] {
  const shares = sharesOf(arms.map(({ weight }) => (weight > 0 ? weight : 1)));
  return arms.map(({ typed: _typed, ...arm }, index) => ({ ...arm, weight: (shares[index] ?? 0) * total }));
}

export function countCards(variants: Variant[]): number {
  return variants.filter(({ holdout }) => !holdout).length;
}

export function armsOf(variants: VariantRecord[]): Arm[] {
  return scaled(variants.map(asVariant), 100);
}

export function splitEvenly(arms: Arm[]): Arm[] {
  return scaled(
    arms.map((arm) => ({ ...arm, weight: 1 })),
    100,
  );
}

/** Of two, the other takes the rest. */
export function withPercent(arms: Arm[], index: number, typed: string): Arm[] {
  const weight = READERS.number(typed.replace(",", ".").replace(/%\s*$/, "")) ?? 0;
  return arms.map((arm, at) => {
    if (at === index) return { ...arm, weight, typed };
    return arms.length === 2 && weight > 0 && weight < 100
      ? { ...arm, weight: 100 - weight, typed: undefined }
      : arm;
  });
}

function freeKey(arms: Arm[], wanted: Iterable<string>): string {
  return [...wanted, ..."abcdefghijklm"].find((key) => !arms.some((arm) => arm.key === key)) ?? "";
}

/** The new one gets an even share of what the holdout leaves, and the others keep their proportions. */
export function withVariant(arms: Arm[], shown: Shown): Arm[] {
  const cards = arms.filter(({ holdout }) => !holdout);
  const total = cards.reduce((sum, { weight }) => sum + weight, 0);
  const place = arms.findLastIndex(({ holdout }) => !holdout) + 1;
  const added = arms.toSpliced(place, 0, { key: freeKey(arms, []), weight: total / cards.length, ...shown });
  const shrink = cards.length / (cards.length + 1);
  return scaled(
    added.map((arm) => (arm.holdout ? arm : { ...arm, weight: arm.weight * shrink })),
    100,
  );
}

export function withHoldout(arms: Arm[]): Arm[] {
  const holdout = { key: freeKey(arms, ["holdout"]), weight: HOLDOUT_PERCENT, holdout: true };
  return [...scaled(arms, 100 - HOLDOUT_PERCENT), holdout];
}

export function without(arms: Arm[], index: number): Arm[] {
  return scaled(arms.toSpliced(index, 1), 100);
}

export function variantOf({ typed: _typed, name, ...variant }: Arm): Variant {
  return name?.trim() ? { ...variant, name: name.trim() } : variant;
}
