import * as z from "zod";
import { goalSchema, phaseRecordSchema, variantRecordSchema } from "./campaigns";
import { idSchema, MAX_INTEGER, serialSchema, slugSchema } from "./common";

export const PLATFORM_NAMES = {
  ios: "iOS",
  android: "Android",
  web: "Web",
  macos: "macOS",
  windows: "Windows",
  linux: "Linux",
  other: "Other",
  unknown: "Not given",
} as const;
export type Platform = keyof typeof PLATFORM_NAMES;

/** The platform that results file a request's `client.platform` under. */
export function platformOf(sent: string | null): Platform {
  const name = sent?.trim().toLowerCase() || "unknown";
  return Object.hasOwn(PLATFORM_NAMES, name) ? (name as Platform) : "other";
}

const intervalSchema = z.tuple([z.number(), z.number()]).nullable();

const countsSchema = z.object({
  users: z.int().describe("People, each counted once, at their first impression."),
  converted: z.int().describe("Those of them who met the goal inside their window."),
  value: z.number().describe("The sum of the values of those people's conversions inside their windows."),
  impressions: z.int(),
  taps: z.int(),
  dismissals: z.int(),
});
export type Counts = z.infer<typeof countsSchema>;

const comparisonSchema = z.object({
  outcome: z.enum(["better", "worse", "undecided", "too_early", "no_variance", "withheld"]),
  difference: z.number().nullable().describe("This rate less the control's."),
  interval: intervalSchema.describe("Of the difference: 95%, sequential, corrected for the number of arms."),
  lift: z.number().nullable().describe("The difference as a share of the control's rate."),
  liftInterval: intervalSchema.describe("It excludes zero exactly when the outcome is better or worse."),
});
export type Comparison = z.infer<typeof comparisonSchema>;

const variantResultSchema = z.object({
  ...variantRecordSchema.shape,
  name: z.string(),
  share: z.number(),
  ...countsSchema.shape,
  rate: z.number().nullable(),
  rateInterval: intervalSchema.describe("Wilson's 95% interval, which holds for one look only."),
  comparison: comparisonSchema.nullable().describe("Against the control, which has null."),
  days: z
    .array(countsSchema.extend({ day: z.iso.date() }))
    .describe(
      "In the campaign's time zone. People and their conversions are under the day they were counted.",
    ),
  platforms: z.array(countsSchema.extend({ platform: z.enum(Object.keys(PLATFORM_NAMES) as Platform[]) })),
  nodes: z
    .array(z.object({ node: z.string().nullable(), taps: z.int() }))
    .describe("The most tapped first. Null gathers taps that named no node of the card."),
});
export type VariantResult = z.infer<typeof variantResultSchema>;

const splitSchema = z.object({
  status: z.enum(["as_planned", "mismatch", "too_early"]),
  p: z.number().describe("The chance of a split this far from the weights. Under 0.001 is a mismatch."),
});
export type Split = z.infer<typeof splitSchema>;

const verdictSchema = z.object({
  status: z.enum(["winner", "undecided", "too_early", "mismatch", "not_a_test"]),
  winner: slugSchema.nullable().describe("A variant's key. It can be the control's, or the holdout's."),
  headline: z.string(),
  detail: z.string(),
});
export type Verdict = z.infer<typeof verdictSchema>;

const estimateSchema = z.object({
  lift: z.number().describe("The size of the change that is planned for."),
  people: z.int().describe("How many more it takes to show such a change four times in five."),
  days: z.int().nullable().describe("At the last week's pace."),
});
export type Estimate = z.infer<typeof estimateSchema>;

export const resultsSchema = z.object({
  campaign: idSchema,
  phase: serialSchema,
  phases: z
    .array(phaseRecordSchema.pick({ number: true, cause: true, startedAt: true, endedAt: true }))
    .describe("All of the campaign's, the first one first. A draft has none."),
  goal: goalSchema,
  windowDays: z.int(),
  simulated: z.boolean(),
  variants: z.array(variantResultSchema),
  setAside: z.int().describe("People who were seen in two variants, and are in none of the rates."),
  split: splitSchema.nullable().describe("Null with one variant."),
  verdict: verdictSchema,
  estimate: estimateSchema.nullable().describe("Only for a test that goes on and has no winner."),
});
export type Results = z.infer<typeof resultsSchema>;

export const resultsQuerySchema = z.strictObject({
  phase: z.coerce.number<number | string>().int().min(1).max(MAX_INTEGER).optional(),
});
