import * as z from "zod";
import type { Json } from "./values";

const anyJson = z.unknown() as z.ZodType<Json>;

export const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const;

/** The keys with which a source, a node or an action asks a connector for something. */
export const requestKeys = {
  connector: z.string().max(64).describe("The key of a connector."),
  method: z.enum(METHODS).describe("Default: POST with a body or a form, and otherwise GET."),
  path: z.string().max(2000).describe("Below the connector's base URL. A value in it is percent-encoded."),
  query: z.record(z.string(), anyJson).describe("Query parameters. One whose value is missing is left out."),
  body: anyJson.describe("Sent as JSON."),
  sample: anyJson.describe("A reply to design with, as `pick` leaves it. It is never delivered."),
};

export const pickSchema = z
  .string()
  .max(200)
  .describe("The path of the part of the reply to use, such as data.items. Apps get only that part.");

export const pagingSchema = z
  .strictObject({
    param: z.string().max(100).describe("The query parameter that names the page. Default: page."),
    by: z.enum(["page", "offset", "cursor"]).describe("What that parameter holds. Default: page."),
    first: z
      .int()
      .min(0)
      .describe("The first page's number or offset. Default: 1 for a page, 0 for an offset."),
    next: z.string().max(200).describe("The path of the next cursor in the reply."),
  })
  .partial()
  .describe("Loads further pages of a list as its end comes into view, until one is empty or has no cursor.");
export type Paging = z.infer<typeof pagingSchema>;

export const sourceSchema = z.strictObject({ ...requestKeys, pick: pickSchema }).partial();
export type Source = z.infer<typeof sourceSchema>;

/** The keys of a request that stay on the server. Apps get `request` in their place. */
export const SEALED_KEYS = [...Object.keys(requestKeys), "pick", "paging", "searchParam"];

/** Whether a node or an action can ask a connector for something. */
export function makesRequest({ type }: { type?: unknown }): boolean {
  return type === "call" || type === "submit" || type === "remote" || type === "picker";
}

export function withoutSealedKeys<T extends object>(keys: T): T {
  return Object.fromEntries(Object.entries(keys).filter(([key]) => !SEALED_KEYS.includes(key))) as T;
}
