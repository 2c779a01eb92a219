import { isRecord } from "./values";

const WIDTH = 110;

/** JSON for people: each node opens its own lines, and a value that fits stays on one. */
export function formatJson(value: unknown, indent = "", lead = 0): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const line = oneLine(value, WIDTH - indent.length - lead);
  if (line !== undefined) return line;
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + formatJson(item, inner)).join(",\n")}\n${indent}]`;
  const lines = Object.entries(value).map(([key, item]) => {
    const label = `${JSON.stringify(key)}: `;
    return inner + label + formatJson(item, inner, label.length);
  });
  return `{\n${lines.join(",\n")}\n${indent}}`;
}

/** Gives up as soon as the room is spent, which keeps formatting linear in a deep card. */
function oneLine(value: unknown, room: number): string | undefined {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (isRecord(value) && "id" in value && "type" in value) return undefined;
  const parts: string[] = [];
  let left = room - 4;
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const label = typeof key === "string" ? `${JSON.stringify(key)}: ` : "";
    const text = left < 0 ? undefined : oneLine(item, left - label.length);
    if (text === undefined || (left -= label.length + text.length + 2) < -2) return undefined;
    parts.push(label + text);
  }
  if (Array.isArray(value)) return `[${parts.join(", ")}]`;
  return parts.length === 0 ? "{}" : `{ ${parts.join(", ")} }`;
}
