import * as z from "zod";
import { BINARY, type Expression } from "../expression/tree";
import { actionListSchema, jsonSchema, type ActionWith } from "./action";
import type { Path } from "./problem";

/** The names whose values only the app knows. A `repeat` over one of them makes its item and index live too. */
export const LIVE_NAMES: ReadonlySet<string> = new Set(["state", "host", "form", "result"]);

/** Those that only schema version 3 has. `params` is live in a screen. */
export const FLOW_NAMES: ReadonlySet<string> = new Set(["form", "result", "params"]);

export const expressionSchema: z.ZodType<Expression> = z
  .lazy(() =>
    z.union([
      z.strictObject({ op: z.literal("value"), value: jsonSchema }),
      z.strictObject({ op: z.literal("name"), name: z.string() }),
      z.strictObject({ op: z.literal("call"), name: z.string(), args: z.array(expressionSchema) }),
      z.strictObject({
        op: z.enum([...BINARY, "get", "list", "!", "negate", "?:", "text", "url"]),
        args: z.array(expressionSchema),
      }),
    ]),
  )
  .meta({ id: "Expression" });

/**
 * A value that the app works out and writes at `path` of the node or action that lists it. It travels
 * beside the ordinary keys, never inside them, so no text or data can be mistaken for one.
 */
export interface Live {
  path: Path;
  value: Expression;
}

export const liveSchema: z.ZodType<Live[]> = z.array(
  z.strictObject({ path: z.array(z.union([z.string(), z.int()])), value: expressionSchema }),
);

/** A request that the app can have the server make. */
export interface SealedRequest {
  /** To be sent back as it is. */
  sealed: string;
  /** The app sends the value of each, in this order. */
  inputs: Expression[];
}

export const sealedRequestSchema: z.ZodType<SealedRequest> = z.strictObject({
  sealed: z.string(),
  inputs: z.array(expressionSchema),
});

interface DeliveredExtras {
  request?: SealedRequest;
  if?: Expression;
  live?: Live[];
}

export type DeliveredAction = ActionWith<DeliveredExtras>;

export const deliveredActionsSchema = actionListSchema<DeliveredExtras>(
  "DeliveredAction",
  {
    if: expressionSchema,
    live: liveSchema,
  },
  sealedRequestSchema,
);
