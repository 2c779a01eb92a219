import * as z from "zod";
import { actionsSchema } from "../card/action";
import { fontSchema } from "../card/brand";
import { definitionOf, DRAWN_TYPES, type DEFINITIONS, type DrawnType } from "../card/nodes";
import type { Values } from "../card/nodes/define";
import { deliveredStyleSchema } from "../card/style";

const commonKeys = {
  key: z.string().describe("Unique and stable. Present only on copies, whose id is not unique."),
  label: z.string(),
  style: deliveredStyleSchema,
  onTap: actionsSchema,
};

/** Why the canvas draws a stand-in for a node. Delivery never sets it. */
export type Mark = "empty" | "unfinished" | "custom";

interface Branches {
  id: string;
  children?: DeliveredNode[];
  mark?: Mark;
}

type Definition<T extends DrawnType> = (typeof DEFINITIONS)[T];

export type DeliveredOf<T extends DrawnType> = { type: T } & Branches &
  Values<typeof commonKeys> &
  Values<Omit<Definition<T>["keys"], keyof Definition<T>["delivered"]> & Definition<T>["delivered"]>;

export type DeliveredNode = { [T in DrawnType]: DeliveredOf<T> }[DrawnType];

export interface DeliveredCard {
  schemaVersion: number;
  fonts?: z.infer<typeof fontSchema>[];
  root: DeliveredNode;
}

function schemaOf(type: DrawnType): z.ZodObject {
  const { keys, delivered, flow } = definitionOf(type);
  const { standIn: _canvasOnly, ...sent } = keys;
  const optional = z.object({
    ...commonKeys,
    ...sent,
    ...delivered,
    ...(flow && { children: z.array(nodeSchema) }),
  });
  return z.strictObject({ id: z.string(), type: z.literal(type), ...optional.partial().shape });
}

const nodeSchema: z.ZodType = z
  .lazy(() => z.discriminatedUnion("type", DRAWN_TYPES.map(schemaOf) as [z.ZodObject]))
  .meta({ id: "DeliveredNode" });

/** The form that apps depend on. */
export const deliveredCardSchema = z.strictObject({
  schemaVersion: z.int().min(1),
  fonts: z.array(fontSchema).optional().describe("The font files that the card's texts use."),
  root: nodeSchema,
}) as unknown as z.ZodType<DeliveredCard>;
