import { ACTIONS } from "@/lib/card/action";
import { ACTION_LISTS } from "@/lib/card/action-lists";
import type { Skipped, Trace } from "@/sdk";

/** A line of the log. */
export interface Entry {
  kind: "action" | "state" | "skipped";
  title: string;
  detail?: string;
  /** What set it off, or whose it is. */
  source?: string;
}

const LONGEST = 300;

export function showValue(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** `name` gives what the layers call a node. */
export function entryOf(trace: Trace, name: (id: string) => string): Entry {
  const node = trace.node && name(trace.node);
  if (trace.type === "state")
    return {
      kind: "state",
      title: `${trace.name} = ${showValue(trace.value)}`,
      source: node && `state of ${node}`,
    };
  const { type, ...keys } = trace.action;
  const details = Object.entries(keys).flatMap(([key, value]) => {
    if (key === "items" || key === "request" || ACTION_LISTS.has(key)) return [];
    return typeof value === "string" && key !== "value" ? value : `${key} ${showValue(value)}`;
  });
  return {
    kind: "action",
    title: ACTIONS[type].label,
    detail: details.join(" · "),
    source: node ? `${trace.trigger} · ${node}` : trace.trigger,
  };
}

export function skippedEntry({ node, message, cause }: Skipped, name: (id: string) => string): Entry {
  const detail = cause instanceof Error ? cause.message : undefined;
  return { kind: "skipped", title: message, detail, source: node && name(node) };
}
