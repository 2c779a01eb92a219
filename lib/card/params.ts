import * as z from "zod";
import type { Json } from "./values";

export const PARAM_TYPES = ["text", "image", "link", "icon", "color", "number", "boolean"] as const;

export const paramNameSchema = z
  .string()
  .regex(
    /^(?!(?:constructor|prototype)$)[A-Za-z][A-Za-z0-9_]{0,39}$/,
    "a name of letters and digits, such as title",
  );

const paramSchema = z.strictObject({
  type: z.enum(PARAM_TYPES).describe("Chooses the inspector's control for it."),
  default: (z.unknown() as z.ZodType<Json>).optional().describe("Its value where an instance gives none."),
});

export const paramsSchema = z
  .record(paramNameSchema, paramSchema)
  .describe("A block's or a screen's parameters. Its nodes read them as {{ params.name }}.");

export type Param = z.infer<typeof paramSchema>;
export type Params = Record<string, Param>;

export function defaultsOf(params: Params = {}): Record<string, Json> {
  return Object.fromEntries(
    Object.entries(params).flatMap(([name, param]) =>
      param.default === undefined ? [] : [[name, param.default]],
    ),
  );
}

export function referenceTo(name: string): string {
  return `{{ params.${name} }}`;
}
