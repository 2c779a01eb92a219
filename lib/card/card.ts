import * as z from "zod";
import { actionsSchema } from "./action";
import { LATEST_SCHEMA_VERSION } from "./limits";
import { definitionOf, type DEFINITIONS, type NodeType } from "./nodes";
import type { Values } from "./nodes/define";
import { paramsSchema, type Params } from "./params";
import { styleSchema } from "./style";

// A slash is kept out of ids because it joins them into the keys of copies.
export const idSchema = z
  .string()
  .regex(/^[^/\n]{1,100}$/, "a name of 1 to 100 characters with no slash")
  .describe("Unique in the card and stable across edits. Assigned where it is left out.");

export const commonKeys = {
  id: idSchema,
  name: z.string().max(200).describe("The node's name in the layers panel."),
  label: z.string().max(1000).describe("What a screen reader says. For an image, its alternative text."),
  style: styleSchema,
  onTap: actionsSchema.describe("Actions that run in order when the node is tapped."),
};

interface Branches {
  id: string;
  children?: CardNode[];
  fallback?: CardNode | "hide";
}

export type NodeOf<T extends NodeType> = { type: T } & Branches &
  Values<typeof commonKeys> &
  Values<(typeof DEFINITIONS)[T]["keys"]>;

export type CardNode = { [T in NodeType]: NodeOf<T> }[NodeType];

export interface Card {
  $schema?: string;
  schemaVersion: number;
  params?: Params;
  root: CardNode;
}

/** The schema of one node. `child` stands for the nodes inside it, which validation visits by itself. */
export function nodeSchema(type: NodeType, child: z.ZodType): z.ZodObject {
  const { keys, flow, description } = definitionOf(type);
  const optional = z.strictObject({
    ...commonKeys,
    ...keys,
    ...(flow && { children: z.array(child).describe("The nodes inside this one.") }),
    fallback: z
      .union([z.literal("hide"), child])
      .describe('A node, or "hide", for apps that cannot draw this one.'),
  });
  return z
    .strictObject({ type: z.literal(type).describe(description), ...optional.partial().shape })
    .describe(description);
}

export function cardSchema(root: z.ZodType): z.ZodObject {
  return z.strictObject({
    $schema: z.string().max(2000).optional().describe("Where a code editor finds this JSON Schema."),
    schemaVersion: z
      .int()
      .min(1)
      .max(LATEST_SCHEMA_VERSION)
      .describe("The newest schema version that the card may use."),
    params: paramsSchema.optional(),
    root,
  });
}

export function blankCard(): Card {
  const style = { padding: 16, gap: 12, radius: 16, background: "$surface" };
  return { schemaVersion: 1, root: { id: "card", type: "column", style, children: [] } };
}
