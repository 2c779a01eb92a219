import { afterEach, expect, test, vi } from "vitest";
import { parseNumber } from "@/lib/form/numbers";
import { fromLocal, toLocal } from "./moments";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["en", ["1,234.5", "1.234,5", "1 234,5", "1'234.5", "１２３４．５", "١٬٢٣٤٫٥", " +1234.50 "], 1234.5],
  ["en", ["1,234", "1234."], 1234],
  ["de", ["1.234", "1234,"], 1234],
  ["de", ["1,234"], 1.234],
  ["en", ["0,125", ".125"], 0.125],
  ["en", ["12,34,567", "1.234.567"], 1_234_567],
  ["en", ["-1,5", "−1.5"], -1.5],
  ["en", ["", "-", ".", "1,2,3", "1.2.3", "12 kg", "9".repeat(400)], undefined],
])("in %s, %j are %s", (locale, texts, number) => {
  expect(texts.map((text) => parseNumber(text, locale))).toEqual(texts.map(() => number));
});

test.each([
  ["Asia/Kathmandu", "2030-03-31T09:30", "2030-03-31T09:30:00+05:45"],
  ["America/St_Johns", "2030-01-01T00:00", "2030-01-01T00:00:00-03:30"],
  ["UTC", "2030-03-31", "2030-03-31"],
])("in %s, %s is %s", (zone, local, moment) => {
  vi.stubEnv("TZ", zone);
  expect([fromLocal(local), toLocal(moment)]).toEqual([moment, local]);
});
