import * as z from "zod";
import { hasTemplate } from "../expression/parse";
import { cardSchema } from "./card";
import { checkAgainst, findUnstorable, sizeOf, type NodeCheck } from "./check-node";
import { describe } from "./explain";
import { LATEST_SCHEMA_VERSION, LIMITS } from "./limits";
import { takesExpression } from "./templates";
import { isEqual, isRecord } from "./values";

const schema = cardSchema(z.looseObject({}));
const FILLED_KEYS: unknown[] = ["state", "watch", "timers", "sources"];

// Most edits change only nodes, and a card's translations and samples can be large.
let latest: { envelope: Record<string, unknown>; check: NodeCheck } | undefined;

function withoutRoots(input: Record<string, unknown>): Record<string, unknown> {
  const hollow = (holder: unknown): unknown =>
    isRecord(holder) && isRecord(holder.root) ? { ...holder, root: {} } : holder;
  const screens = isRecord(input.screens) && Object.entries(input.screens);
  return {
    ...(hollow(input) as object),
    ...(screens && { screens: Object.fromEntries(screens.map(([name, screen]) => [name, hollow(screen)])) }),
  };
}

/** Checks a card's own keys. Its nodes are the caller's to visit. */
export function checkEnvelope(input: unknown): NodeCheck {
  const refuse = (path: string[], message: string): NodeCheck => ({ faults: [{ path, message }], bytes: 0 });
  if (!isRecord(input))
    return refuse([], `A card is an object with “schemaVersion” and “root”, not ${describe(input)}.`);
  if (typeof input.schemaVersion === "number" && input.schemaVersion > LATEST_SCHEMA_VERSION) {
    return refuse(
      ["schemaVersion"],
      `This card uses schema version ${input.schemaVersion}, and this release of Cardstock goes up to ${LATEST_SCHEMA_VERSION}.`,
    );
  }
  const envelope = withoutRoots(input);
  if (latest && isEqual(latest.envelope, envelope)) return latest.check;
  const unstorable = findUnstorable(envelope, []);
  if (unstorable) return { faults: [unstorable], bytes: 0 };
  const bytes = sizeOf(envelope);
  const faults =
    bytes > LIMITS.bytes
      ? []
      : checkAgainst(
          schema,
          envelope,
          (value, path) => hasTemplate(value) && FILLED_KEYS.includes(path[0]) && takesExpression(path),
        );
  latest = { envelope, check: { faults, bytes } };
  return latest.check;
}
