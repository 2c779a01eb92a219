import { expect, test } from "vitest";
import { timeAgo } from "./relative-time";

const NOW = new Date(2026, 2, 20, 12).getTime();

test.each([
  [-5, "just now"],
  [0.99, "just now"],
  [1, "1 minute ago"],
  [59.9, "59 minutes ago"],
  [60, "1 hour ago"],
  [47 * 60, "1 day ago"],
  [7 * 24 * 60, "13 Mar 2026"],
])("%d minutes ago reads as %s", (minutes, words) => {
  expect(timeAgo(NOW - minutes * 60_000, NOW)).toBe(words);
});
