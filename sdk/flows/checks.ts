import type { Path } from "@/lib/card/problem";
import { isRecord } from "@/lib/card/values";
import { isField } from "@/lib/form/rule";

const FLAGS = /^(?:required|readOnly|autoFocus|multiple|range|allDay|days|collapsing|pull)$/;
const TEXTS = /^(?:placeholder|hint|(?:required|invalid)Message|(?:value|text)Key|screen|field)$/;

/** Whether a live result may stand at a key of schema version 3. Nothing for the older keys. */
export function fitsFlows(holder: { type: string }, path: Path, value: unknown): boolean | undefined {
  const key = String(path[0]);
  const text = typeof value === "string";
  if (FLAGS.test(key)) return typeof value === "boolean";
  if (TEXTS.test(key)) return text;
  if (key === "as") return text && /^(?:push|sheet|dialog|replace)$/.test(value);
  if (key === "side") return value === "start" || value === "end";
  if (key === "headings" && path.length === 1)
    return Array.isArray(value) && value.every((each) => isRecord(each) && typeof each.text === "string");
  if (!isField(holder)) return undefined;
  // The field's own check judges its value.
  if (key === "value") return true;
  if (key === "options") return path.length > 1 || Array.isArray(value);
  if (key === "min" || key === "max")
    return holder.type === "date" || holder.type === "duration" ? text : Number.isFinite(value);
  return /^(?:minLength|maxLength|step)$/.test(key) ? typeof value === "number" && value > 0 : undefined;
}
