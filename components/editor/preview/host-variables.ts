import { blocksReachedFrom } from "@/lib/card/blocks";
import type { Card } from "@/lib/card/card";
import type { Blocks } from "@/lib/card/expand";
import { pathsReadBy } from "@/lib/card/schema-version";
import { setValue } from "@/lib/card/set-value";
import { forEachString, own } from "@/lib/card/values";
import type { Variables } from "@/sdk";

/** The dotted paths under `host` that a card or its blocks read. */
export function hostPathsOf(card: Card, blocks: Blocks): string[] {
  const reached = [...blocksReachedFrom(card, blocks)].map((id) => own(blocks, id)?.card);
  const paths = new Set<string>();
  forEachString([card, ...reached], (text) => {
    if (!text.includes("host")) return;
    for (const [root, ...rest] of pathsReadBy({ text }))
      if (root === "host" && rest.length > 0) paths.add(rest.join("."));
  });
  return [...paths].sort();
}

/** JSON is read as JSON, so that 3 is a number and true a yes. Anything else is a text. */
function parseTyped(typed: string): unknown {
  try {
    return JSON.parse(typed);
  } catch {
    return typed;
  }
}

export function hostOf(typed: Record<string, string>): Variables {
  return Object.entries(typed)
    .filter(([, text]) => text !== "")
    .reduce((host, [path, text]) => setValue(host, path.split("."), parseTyped(text)) as Variables, {});
}
