import * as z from "zod";
import { hasTemplate } from "../expression/parse";
import { cardSchema } from "./card";
import { checkAgainst, findUnstorable, sizeOf, type NodeCheck } from "./check-node";
import { describe } from "./explain";
import { LATEST_SCHEMA_VERSION, LIMITS } from "./limits";
import { takesExpression } from "./templates";
import { isEqual, isRecord } from "./values";

const schema = cardSchema(z.looseObject({}));
const FILLED_KEYS: unknown[] = ["state", "watch", "timers"];

// Most edits change only nodes, and a card's translations and samples can be large.
let latest: { envelope: Record<string, unknown>; check: NodeCheck } | undefined;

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
  const envelope = isRecord(input.root) ? { ...input, root: {} } : input;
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
