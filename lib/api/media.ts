import * as z from "zod";
import { nameSchema } from "./common";

/** The largest file of each kind that can be uploaded. The studio checks it before it sends anything. */
export const UPLOAD_LIMITS = {
  image: { bytes: 20_000_000, message: "This file is too large. An image can be at most 20 MB." },
  font: { bytes: 10_000_000, message: "This file is too large. A font can be at most 10 MB." },
} as const;

export const uploadQuerySchema = z.strictObject({
  name: nameSchema.optional().describe("The file's name, such as shoes.jpg."),
});
