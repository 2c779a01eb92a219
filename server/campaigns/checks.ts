import type { CampaignRecord, Pin, Variant } from "@/lib/api/campaigns";
import { quote } from "@/lib/card/problem";
import type { Queries } from "../db/client";
import { ApiError, invalidAt } from "../http/errors";

export async function checkPlacement(tx: Queries, key: string, path: string): Promise<void> {
  if (!(await tx.placement.findUnique({ where: { key } })))
    throw invalidAt(path, `There is no placement “${key}”.`);
}

export async function checkVariants(tx: Queries, variants: Variant[]): Promise<void> {
  for (const [index, { card: id, version }] of variants.entries()) {
    if (id === undefined || version === undefined) continue;
    const card = await tx.card.findUnique({
      where: { id },
      select: { name: true, archived: true, latestVersion: true },
    });
    if (!card) throw invalidAt(`variants[${index}].card`, "There is no such card.");
    if (version > (card.latestVersion ?? 0)) {
      const known = card.latestVersion ? `Its latest is ${card.latestVersion}.` : "Publish it first.";
      throw invalidAt(`variants[${index}].version`, `“${card.name}” has no version ${version}. ${known}`);
    }
    if (card.archived)
      throw new ApiError("conflict", `The card “${card.name}” is archived. Restore it first.`);
  }
}

export async function checkPins(tx: Queries, pins: Pin[], variants: Variant[]): Promise<void> {
  const known = await tx.testUser.findMany({ where: { userId: { in: pins.map(({ userId }) => userId) } } });
  for (const [index, { userId, variant }] of pins.entries()) {
    if (!known.some((user) => user.userId === userId))
      throw invalidAt(`pins[${index}].userId`, `${quote(userId)} is not a test user. Add them first.`);
    if (pins.findIndex((pin) => pin.userId === userId) < index)
      throw invalidAt(`pins[${index}].userId`, `${quote(userId)} is pinned twice.`);
    if (!variants.some(({ key }) => key === variant))
      throw invalidAt(`pins[${index}].variant`, `There is no variant ${quote(variant)}.`);
  }
}

/** What must hold between a campaign's settings, whichever of them was changed. */
export function checkTogether({ variants, goal, startsAt, endsAt }: CampaignRecord): void {
  if (goal.event === "tap" && variants.some(({ holdout }) => holdout))
    throw invalidAt("goal", "A holdout has nothing to tap, so it needs a conversion as the goal.");
  if (startsAt && endsAt && endsAt <= startsAt) throw invalidAt("endsAt", "The end must be after the start.");
}

export function refuseEnded({ name, status }: CampaignRecord): void {
  if (status === "ended")
    throw new ApiError("conflict", `The campaign “${name}” has ended. Create a new one instead.`);
}

export function refusePastEnd(endsAt: string | null | undefined): void {
  if (endsAt && new Date(endsAt) <= new Date())
    throw invalidAt("endsAt", "Its end has passed. Choose a later one, or end the campaign now.");
}
