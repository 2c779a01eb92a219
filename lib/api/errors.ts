import * as z from "zod";
import { problemSchema } from "../card/problem";

export const ERROR_STATUS = {
  unreadable: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  stale: 409,
  conflict: 409,
  too_large: 413,
  invalid: 422,
  rate_limited: 429,
  internal: 500,
  unavailable: 503,
} as const;
export type ErrorCode = keyof typeof ERROR_STATUS;

export const errorAnswerSchema = z.object({
  error: z.object({
    code: z.enum(Object.keys(ERROR_STATUS) as ErrorCode[]),
    message: z.string().describe("A sentence that can be shown as it is."),
    problems: z.array(problemSchema).optional(),
  }),
});
export type ErrorAnswer = z.infer<typeof errorAnswerSchema>;
