import { expect, test } from "vitest";
import { parseNumber } from "./parse-number";

test.each([
  ["12", 12],
  ["1,5", 1.5],
  [" 12 px ", 12],
  ["12PX", 12],
  ["−4", -4],
  [".5", 0.5],
  ["0,125", 0.125],
  ["1,200", 1200],
  ["１２", 12],
  ["50%", 50],
  ["135°", 135],
  ["3:2", 1.5],
  ["", undefined],
  ["-", undefined],
  ["1e9", undefined],
  ["1:0", undefined],
  ["twelve", undefined],
])("%j is %s", (typed, value) => {
  expect(parseNumber(typed)).toBe(value);
});
