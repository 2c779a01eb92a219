// Patches reach the other processes through NOTIFY. They are not stored: an app that is not listening misses them.
import { randomUUID } from "node:crypto";
import type { Push } from "@/lib/api/backend";
import type { Library } from "@/lib/card/library";
import type { Queries } from "../db/client";

export const PUSH_CHANNEL = "cardstock_push";
/** A payload has to be under 8,000 bytes. */
const PIECE = 7000;

/** It brings what its nodes use of the library, so that no process has to make a query for it. */
export interface Message extends Push {
  placement: string;
  library: Library;
}

/** The notifications of one statement arrive together and in order. */
export async function announce(db: Queries, message: Message): Promise<void> {
  const text = Buffer.from(JSON.stringify(message)).toString("base64");
  const [id, count] = [randomUUID(), Math.ceil(text.length / PIECE)];
  const pieces = Array.from(
    { length: count },
    (_, at) => `${id} ${count - at} ${text.slice(at * PIECE, (at + 1) * PIECE)}`,
  );
  await db.$executeRaw`SELECT pg_notify(${PUSH_CHANNEL}, piece) FROM unnest(${pieces}::text[]) AS piece`;
}

/** Returns a function that takes each payload, and calls `hear` when a message is whole. */
export function assembling(hear: (message: Message) => void): (payload: string) => void {
  let current = { id: "", text: "" };
  return (payload) => {
    const [id = "", left, piece = ""] = payload.split(" ");
    current = { id, text: (id === current.id ? current.text : "") + piece };
    if (left === "1") hear(JSON.parse(Buffer.from(current.text, "base64").toString()));
  };
}
