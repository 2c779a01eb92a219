// No job flips a status when a schedule passes: it is worked out from the row and the time.
import type { CampaignStatus } from "@/lib/api/campaigns";
import type { Campaign, Prisma } from "../db/generated/client";

export function statusOf({ status, startsAt, endsAt }: Campaign, now: Date): CampaignStatus {
  if (status === "draft") return status;
  if (endsAt && endsAt <= now) return "ended";
  return status === "running" && startsAt && startsAt > now ? "scheduled" : status;
}

function notOver(now: Date): Prisma.CampaignWhereInput {
  return { OR: [{ endsAt: null }, { endsAt: { gt: now } }] };
}

/** Running or scheduled: apps get it, or will with no one's help. */
export function whereLive(now = new Date()): Prisma.CampaignWhereInput {
  return { status: "running", ...notOver(now) };
}

export function whereNotEnded(now = new Date()): Prisma.CampaignWhereInput {
  return { OR: [{ status: "draft" }, { status: { in: ["running", "paused"] }, ...notOver(now) }] };
}

export function whereStatus(status: CampaignStatus, now = new Date()): Prisma.CampaignWhereInput {
  switch (status) {
    case "draft":
      return { status };
    case "scheduled":
      return { ...whereLive(now), startsAt: { gt: now } };
    case "running":
      return { AND: [whereLive(now), { OR: [{ startsAt: null }, { startsAt: { lte: now } }] }] };
    case "paused":
      return { status, ...notOver(now) };
    case "ended":
      return { OR: [{ status }, { status: { not: "draft" }, endsAt: { lte: now } }] };
  }
}
