// What a customer's backend sends: in reply to a remote node, or pushed to a placement.
import * as z from "zod";
import { dataSchema, jsonSchema } from "../card/action";
import { isCompleteLink, isUnsafeLink } from "../card/url";
import type { DeliveredNode } from "../resolve/delivered";
import { idSchema, userIdSchema } from "./common";

/** They are checked as a card's are, which can name the node at fault. */
const nodesSchema = z.array(z.unknown());

const patchSchema = z
  .strictObject({
    id: idSchema.describe("Of the node to change."),
    replace: nodesSchema.describe("What takes its place. An empty list removes it.").optional(),
    append: nodesSchema.describe("What is added after its children.").optional(),
  })
  .refine(({ replace, append }) => !replace !== !append, "A patch has either replace or append.");

const patchesSchema = z.array(patchSchema).max(100);
export type WrittenPatch = z.infer<typeof patchSchema>;

const valuesSchema = dataSchema.describe(
  "Values that its nodes read as {{ data.name }}, so that they stay text.",
);

export const backendReplySchema = z
  .strictObject({
    nodes: nodesSchema,
    patches: patchesSchema,
    screen: z.strictObject({
      nodes: nodesSchema,
      as: z.enum(["push", "sheet", "dialog", "replace"]).optional(),
    }),
    data: valuesSchema,
    redirect: z
      .string()
      .max(4000)
      .refine((url) => isCompleteLink(url) && !isUnsafeLink(url), "Give a web address or a deep link."),
    error: z.string().max(4000),
    errors: z.record(z.string(), z.string().max(1000)),
    state: jsonSchema,
    reloadOn: z.array(z.string().max(200)).max(100),
  })
  .partial();
export type BackendReply = z.infer<typeof backendReplySchema>;

export interface Patch {
  id: string;
  replace?: DeliveredNode[];
  append?: DeliveredNode[];
}

/** A backend's reply as an app gets it. */
export interface DrivenReply extends Omit<BackendReply, "nodes" | "patches" | "screen" | "data"> {
  nodes?: DeliveredNode[];
  patches?: Patch[];
  screen?: { nodes: DeliveredNode[]; as?: NonNullable<BackendReply["screen"]>["as"] };
}

/** What an app can draw. */
export const appSchema = z
  .object({
    schemaVersion: z.int().min(1),
    components: z.array(z.string().max(200)).max(500),
    platform: z.string().max(64),
    appVersion: z.string().max(64),
    locale: z.string().max(64),
    timeZone: z.string().max(64),
  })
  .partial();
export type App = z.infer<typeof appSchema>;

/** What an app adds to a request of a backend that sends nodes. */
export const driveSchema = z
  .object({
    context: dataSchema.describe("The variables that the app shares with its cards."),
    action: z.object({ name: z.string().max(200), params: dataSchema }).partial(),
    state: jsonSchema.describe("From the backend's last reply, unchanged."),
  })
  .partial();
export type Drive = z.infer<typeof driveSchema>;

export const MAX_PUSH_BYTES = 64 * 1024;

export const pushSchema = z.strictObject({
  patches: patchesSchema.min(1),
  data: valuesSchema.optional(),
  userId: userIdSchema.optional().describe("Only this user's apps get it, and only if the user is verified."),
  campaign: idSchema.optional().describe("Only this campaign's cards are changed."),
});
export type Push = z.infer<typeof pushSchema>;

export const streamSchema = z.object({
  placements: z.array(z.string().max(200)).min(1).max(50),
  user: z
    .object({ id: z.string().max(256), signature: z.string().max(256) })
    .partial()
    .optional(),
  client: appSchema.optional(),
});

/** The events of a stream, by name. */
export interface StreamEvents {
  /** By placement, how many milliseconds ago what it delivers last changed. */
  changed: Record<string, number>;
  patch: { placement: string; campaign?: string; patches: Patch[] };
}
