import { expect, test } from "vitest";
import { checkField } from "./check";
import { durationOf, minutesIn } from "./time";

const stay = { type: "date", kind: "dateTime", range: true, allDay: true };
const sizes = { type: "select", options: ["S", { id: 2, name: "M" }] };

test.each([
  [{ type: "textField", required: true, requiredMessage: "Name?" }, "  ", "Name?"],
  [{ type: "textField", minLength: 3 }, "", undefined],
  [{ type: "textField", maxLength: 2 }, "😀😀", undefined],
  [{ type: "textField" }, { a: 1 }, "This is not a value that fits here."],
  [{ type: "textField", kind: "email" }, "mika@example", "Enter an email address."],
  [{ type: "textField", kind: "email" }, "mika+a@mail.example.com", undefined],
  [{ type: "textField", kind: "number", min: 1, required: true }, 0, "Enter at least 1."],
  [{ type: "textField", kind: "number", invalidMessage: "Figures" }, "1", "Figures"],
  [{ type: "checkbox", required: true }, false, "This is required."],
  [{ type: "switch" }, "yes", "This is not a value that fits here."],
  [sizes, 2, undefined],
  [sizes, "M", "Choose from the options."],
  [{ ...sizes, multiple: true, min: 2 }, ["S", "S"], "Choose from the options."],
  [{ ...sizes, multiple: true, min: 2 }, ["S"], "Choose at least 2."],
  [{ type: "slider" }, 101, "Enter at most 100."],
  [{ type: "rating" }, 2.5, "This is not a value that fits here."],
  [{ type: "date" }, "2030-02-30", "Enter a date."],
  [{ type: "date", min: "2030-03-01T10:00:00Z" }, "2030-03-01", undefined],
  [{ type: "date", kind: "time", max: "17:00" }, "17:01", "Choose 17:00 or earlier."],
  [stay, { start: "2030-03-01", end: "2030-03-01" }, undefined],
  [stay, { start: "2030-03-01T09:00:00+09:00", end: "2030-03-01T01:00:00Z" }, undefined],
  [stay, { start: "2030-03-02", end: "2030-03-01" }, "The end cannot be before the start."],
  [stay, { start: "2030-03-02" }, "Enter both a start and an end."],
  [{ ...stay, allDay: false }, { start: "2030-03-01", end: "2030-03-01" }, "Enter a date and a time."],
  [{ type: "duration", max: "PT2H" }, "PT121M", "Enter at most 120 minutes."],
  [{ type: "duration" }, "P1M", "Enter a length of time."],
  [{ type: "picker", multiple: true }, [{ value: 1, text: "Ann" }], undefined],
  [{ type: "picker" }, { value: 1, text: "Ann", admin: true }, "Choose from the options."],
])("%j says of %j: %s", (rule, value, message) => {
  expect(checkField({ id: "f", ...rule }, value)).toBe(message);
});

test.each([
  [0, "PT0M"],
  [90, "PT1H30M"],
  [1440, "P1D"],
  [1501, "P1DT1H1M"],
])("%i minutes are %s", (minutes, text) => {
  expect([durationOf(minutes), minutesIn(text)]).toEqual([text, minutes]);
});
