import { hash } from "node:crypto";
import type { CheckedForm } from "@/lib/connect/run";
import type { Queries } from "../db/client";

/** The delivery that a form came from. */
export interface Origin {
  cardId: string;
  version: number;
  campaignId: string;
  variant: string;
  userId: string | null;
  verified: boolean;
}

interface Submission {
  id?: string;
  form: string;
  answers: CheckedForm["answers"];
}

/** It is durable when this returns. A submission that is there already stays as it is. */
export async function storeResponse(
  db: Queries,
  origin: Origin,
  { id, form, answers }: Submission,
): Promise<void> {
  // An id is the app's own, so it counts only for its user: nobody can use up another's.
  const submission =
    id && hash("sha256", JSON.stringify([origin.cardId, form, origin.userId, origin.verified, id]));
  const kept = answers.filter(({ rule }) => rule.kind !== "password").map(({ name, value }) => [name, value]);
  await db.response.createMany({
    data: { ...origin, submission, form, answers: Object.fromEntries(kept) },
    skipDuplicates: true,
  });
}
