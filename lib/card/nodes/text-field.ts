import { TextCursorInput } from "lucide";
import * as z from "zod";
import { LONGEST_ANSWER, TEXT_KINDS } from "../../form/rule";
import { BOUNDS } from "../bounds";
import { defineField, STARTS_WITH } from "./field";

const LENGTH = { min: 1, max: LONGEST_ANSWER, integer: true };
const length = z.int().min(LENGTH.min).max(LENGTH.max);

export const textField = defineField({
  type: "textField",
  label: "Text field",
  description: "A field to type in: a line, several lines, a number, an email address or a password.",
  icon: TextCursorInput,
  keys: {
    kind: z
      .enum(TEXT_KINDS)
      .describe("Default: text. A number's value is a number. A password is never stored."),
    value: z.union([z.string().max(LONGEST_ANSWER), z.number()]).describe("What it starts with."),
    minLength: length.describe("The fewest characters."),
    maxLength: length.describe("The most characters."),
    min: z.number().describe("The lowest number."),
    max: z.number().describe("The highest number."),
  },
  fields: {
    kind: {
      control: "choice",
      label: "Kind",
      options: {
        text: "One line",
        multiline: "Several lines",
        number: "Number",
        email: "Email",
        password: "Password",
      },
    },
    value: STARTS_WITH,
    minLength: { control: "number", label: "Shortest", bounds: LENGTH, initial: "Any" },
    maxLength: { control: "number", label: "Longest", bounds: LENGTH, initial: "Any" },
    min: { control: "number", label: "Lowest", bounds: BOUNDS.amount, initial: "Any" },
    max: { control: "number", label: "Highest", bounds: BOUNDS.amount, initial: "Any" },
  },
  shared: ["placeholder", "invalidMessage"],
  delivered: {},
  initial: { label: "Your answer" },
});
