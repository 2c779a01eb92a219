export const LIMITS = { nodes: 10_000, depth: 64, bytes: 5_000_000 } as const;

/** How deep the value of one key, such as a custom node's `props`, may nest. */
export const VALUE_DEPTH = 32;

/** The newest schema version that this release can design and deliver. */
export const LATEST_SCHEMA_VERSION = 3;

export const LIMIT_MESSAGES: Record<keyof typeof LIMITS, string> = {
  nodes: "A card can hold at most 10,000 nodes.",
  depth: "Nodes can nest at most 64 deep.",
  bytes: "A card's JSON can be at most 5 MB.",
};
