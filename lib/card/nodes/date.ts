import { CalendarDays } from "lucide";
import * as z from "zod";
import { DATE_KINDS } from "../../form/rule";
import { isMoment } from "../../form/time";
import { defineField, STARTS_WITH } from "./field";

const moment = z
  .string()
  .refine(isMoment, "a date such as 2030-03-31, a time such as 09:30, or both with an offset");

export const date = defineField({
  type: "date",
  label: "Date",
  description: "A date, a time or both, or a range of them.",
  icon: CalendarDays,
  keys: {
    kind: z
      .enum(DATE_KINDS)
      .describe("Default: date. Values are 2030-03-31, 09:30, or 2030-03-31T09:30:00+09:00."),
    range: z.boolean().describe("Its value is { start, end }."),
    allDay: z.boolean().describe("With a date and a time: offers all day, which leaves only the dates."),
    value: z
      .union([moment, z.strictObject({ start: moment, end: moment }).partial()])
      .describe("What it starts with."),
    min: moment.describe("The earliest."),
    max: moment.describe("The latest."),
  },
  fields: {
    kind: {
      control: "choice",
      label: "Kind",
      options: { date: "Date", time: "Time", dateTime: "Date and time" },
    },
    range: { control: "toggle", label: "Range" },
    allDay: { control: "toggle", label: "Offer all day" },
    value: STARTS_WITH,
    min: { control: "fieldValue", label: "Earliest" },
    max: { control: "fieldValue", label: "Latest" },
  },
  shared: ["invalidMessage"],
  delivered: {},
  initial: { label: "When?" },
});
