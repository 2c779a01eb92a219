import * as z from "zod";

export const iconNameSchema = z.string().max(100).describe("A Lucide icon's name, such as shopping-bag.");

export const drawingSchema = z
  .strictObject({ viewBox: z.number(), strokeWidth: z.number(), paths: z.array(z.string()) })
  .describe("SVG paths in a square of side viewBox, stroked with round caps and joins, and not filled.");

export type Drawing = z.infer<typeof drawingSchema>;
