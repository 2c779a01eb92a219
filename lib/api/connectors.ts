import * as z from "zod";
import { jsonSchema } from "../card/action";
import { sourceSchema } from "../card/connect";
import { instantSchema, nameSchema, pageSchema, slugSchema, textSchema, userIdSchema } from "./common";
import { useSchema } from "./uses";

export const DEFAULT_TIMEOUT_MS = 2000;
export const MOST_HEADERS = 20;

/** The server sets these, or they belong to the connection. */
const RESERVED_HEADER =
  /^(cardstock-.*|idempotency-key|host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|accept-encoding|content-(length|type|encoding))$/i;

const baseUrlSchema = textSchema(1000)
  .trim()
  .superRefine((text, context) => {
    const url = URL.parse(text);
    if (!url || !/^https?:$/.test(url.protocol))
      context.addIssue("Enter an address such as https://api.example.com/v1.");
    else if (url.username || url.password || /[?#]/.test(text))
      context.addIssue("Leave out any user name, ? and #. Credentials go in a secret header.");
  })
  .describe("Cards can ask only for addresses below it.");

const headerValueSchema = z
  .string()
  .trim()
  .min(1, "Enter a value.")
  .max(4000, "Use at most 4,000 characters.")
  .regex(/^[ -~]*$/, "A header's value is one line of plain ASCII.");

function headersSchema<Value>(
  value: z.ZodType<Value, Value>,
): z.ZodType<Record<string, Value>, Record<string, Value>> {
  return z.record(z.string(), value).superRefine((headers, context) => {
    const names = Object.keys(headers).filter((name) => headers[name] !== null);
    if (names.length > MOST_HEADERS) return context.addIssue(`Use at most ${MOST_HEADERS} headers.`);
    for (const [index, name] of names.entries()) {
      const refuse = (message: string): void =>
        context.addIssue({ code: "custom", path: [name.slice(0, 100)], message });
      if (!/^[a-z][\w-]{0,99}$/i.test(name)) refuse("A header's name is letters, digits and dashes.");
      else if (RESERVED_HEADER.test(name)) refuse("Cardstock sets this header itself.");
      else if (names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < index)
        refuse("This header is there twice.");
    }
  });
}

const settings = {
  name: nameSchema,
  baseUrl: baseUrlSchema,
  timeoutMs: z
    .int("Enter a whole number of milliseconds.")
    .min(50, "Allow at least 50 ms.")
    .max(30_000, "Allow at most 30,000 ms.")
    .describe("For the whole reply. 2,000 by default."),
  cacheSeconds: z
    .int("Enter a whole number of seconds.")
    .min(0, "Enter 0 or more.")
    .max(86_400, "Keep replies for at most a day, 86,400 seconds.")
    .describe("How long the reply to a GET is kept. 0 by default."),
  public: z.boolean().describe("It holds public data, so it also serves users who are not verified."),
};

export const createConnectorSchema = z
  .strictObject({
    key: slugSchema.describe("What cards call it. It cannot be changed."),
    ...settings,
    headers: headersSchema(headerValueSchema).describe("Secret headers. No call gives their values back."),
  })
  .partial({ name: true, timeoutMs: true, cacheSeconds: true, public: true, headers: true });
export type CreateConnector = z.infer<typeof createConnectorSchema>;

export const updateConnectorSchema = z
  .strictObject({
    ...settings,
    headers: headersSchema(headerValueSchema.nullable()).describe(
      "Those to set, or with null to remove. The others stay, unless the base URL moves to another origin.",
    ),
  })
  .partial();
export type UpdateConnector = z.infer<typeof updateConnectorSchema>;

export const connectorParamsSchema = z.object({ key: slugSchema });

export const connectorRecordSchema = z.object({
  key: slugSchema,
  ...settings,
  headers: z.array(z.string()).describe("The names of its secret headers."),
  updatedAt: instantSchema,
});
export type ConnectorRecord = z.infer<typeof connectorRecordSchema>;

export const connectorPageSchema = pageSchema(connectorRecordSchema);
export type ConnectorPage = z.infer<typeof connectorPageSchema>;

export const connectorUsesSchema = z.object({
  uses: z.array(useSchema),
  live: z
    .array(useSchema)
    .describe("Those in a running, scheduled or paused campaign, which keep it from being deleted."),
});
export type ConnectorUses = z.infer<typeof connectorUsesSchema>;

export const testConnectorSchema = z.strictObject({
  path: textSchema(2000).optional().describe("What to GET. The base URL itself by default."),
  userId: userIdSchema.optional().describe("The verified user to ask as."),
});
export type TestConnector = z.infer<typeof testConnectorSchema>;

export const connectorTestSchema = z.object({
  ok: z.boolean(),
  status: z.int().optional().describe("The service's own, where it answered."),
  milliseconds: z.int(),
  message: z.string().optional().describe("Why it failed."),
  result: jsonSchema.optional(),
});
export type ConnectorTest = z.infer<typeof connectorTestSchema>;

/** The body of POST /calls/sample, whose answer is `{ result }`: the whole reply, whatever `pick` says. */
export const sampleRequestSchema = z.strictObject({
  request: z
    .object(sourceSchema.pick({ connector: true, method: true, path: true, query: true, body: true }).shape)
    .describe("A source, node or action as the draft has it. Its other keys are ignored."),
  values: z
    .record(z.string(), jsonSchema)
    .default({})
    .describe("What its expressions read, by name: user, data, client, state, form, params, item."),
});

export const signingSecretSchema = z.object({
  secret: z
    .string()
    .describe("`user.signature` is the hex HMAC-SHA256 of the user's id, with this text as the key."),
  createdAt: instantSchema,
  previousUntil: instantSchema.nullable().describe("Until when the secret before it is also accepted."),
});
export type SigningSecret = z.infer<typeof signingSecretSchema>;

export const rotateSigningSecretSchema = z.strictObject({
  graceHours: z.int().min(0).max(720).default(24).describe("How long the present secret is still accepted."),
});
