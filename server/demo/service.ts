import { createHmac, randomUUID } from "node:crypto";
import type { Queries } from "../db/client";
import { formKey } from "../keys/service";

export const DEMO_PLACEMENTS = [
  { key: "home_top", name: "Home, top slot" },
  { key: "home_feed", name: "Home, feed" },
] as const;

/** The demo shop's key derives from its id, so it can be handed out again though only its hash is stored. */
function deriveKey(secret: Buffer, id: string): ReturnType<typeof formKey> {
  return formKey("client", createHmac("sha256", secret).update(id).digest());
}

export async function findDemoKey(db: Queries, secret: Buffer): Promise<string | undefined> {
  const row = await db.key.findFirst({ where: { demo: true, revokedAt: null } });
  return row ? deriveKey(secret, row.id).key : undefined;
}

export async function findOrCreateDemoKey(tx: Queries, secret: Buffer): Promise<string> {
  const found = await findDemoKey(tx, secret);
  if (found) return found;
  const id = randomUUID();
  const { key, stored } = deriveKey(secret, id);
  await tx.key.create({ data: { id, name: "Demo shop", demo: true, ...stored } });
  return key;
}
