import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readingsOf } from "./encoding";
import { guard, unguard } from "./guard";
import { readSheet, writeRows } from "./rows";

const isHeader = (headings) => headings.includes("user id") && headings.includes("note");
const cellsOf = (text) => readSheet(text, isHeader).rows.map(({ cells }) => cells);
const utf16 = (text) => Buffer.from(text, "utf16le");

const PIECES = [..."=+-@'\",;\t\n 1aé名😀", "＝", "TRUE", "1/2", "Mar 5", "sep=;"];
const cell = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));

test.each([
  ["UTF-8", Buffer.from("a,名")],
  ["UTF-8 with a mark", Buffer.from("\ufeffa,名")],
  ["UTF-16", utf16("\ufeffa,名")],
  ["UTF-16 without a mark", utf16("a,名")],
  ["big-endian UTF-16", utf16("\ufeffa,名").swap16()],
  ["big-endian UTF-16 without a mark", utf16("a,名").swap16()],
])("%s has one reading", (_, bytes) => {
  expect(readingsOf(bytes)).toEqual([{ text: "a,名" }]);
});

test("a code page is never certain, and the one that suits the languages comes first", () => {
  const bytes = Uint8Array.of(0xcf, 0xf0, 0xe8, 0x20, 0x93);
  expect(readingsOf(bytes)[0]).toEqual({ codePage: "windows-1252", text: "Ïðè “" });
  expect(readingsOf(bytes, ["ru"])[0]).toEqual({ codePage: "windows-1251", text: "При “" });
  expect(readingsOf(Uint8Array.of(0x96, 0xbc), ["ja-JP"])[0]).toEqual({ codePage: "shift_jis", text: "名" });
});

test("workbooks and damaged files are refused by name", () => {
  expect(() => readingsOf(Uint8Array.of(0x50, 0x4b, 3, 4, 0))).toThrow("This is a workbook");
  expect(() => readingsOf(Uint8Array.of(0xef, 0xbb, 0xbf, 0xff))).toThrow("damaged");
  expect(() => readingsOf(Buffer.concat([Buffer.from("été à\r\n"), Uint8Array.of(0xe9)]))).toThrow("line 2");
});

test.each([
  'user id,note\n7,"a, b\nc"',
  'User_ID ; NOTE\r\n7;"a, b\r\nc"\r\n;\r\n',
  'user id\tnote\r7\t"a, b\rc"',
  'sep=|\nuser id|note\n7|"a, b\nc"',
  'Our list; March,\n\nuser id,note\n,\n7,"a, b\nc"\nuser id,note',
])("%j is one row", (text) => {
  expect(cellsOf(text)).toEqual([["7", "a, b\nc"]]);
});

test("rows are numbered as in a spreadsheet, also in an error", () => {
  expect(
    readSheet('sep=,\nTitle\nuser id,note\n1,"a\nb"\n\n2,c', isHeader).rows.map((row) => row.number),
  ).toEqual([3, 5]);
  expect(() => cellsOf('user id,note\n1,a\n2,"b\n3,c')).toThrow("Row 3 has a quotation mark");
});

test("what a spreadsheet would run or rewrite is guarded, and other text is left alone", () => {
  for (const text of ["=1+1", "-20% today", "@you", " +1", "007", "1/2", "Mar 5", "20%", "TRUE", "'=a"])
    expect(guard(text)).toBe(`'${text}`);
  for (const text of ["'tis the season", "20% off", "a - b", "May"])
    expect([guard(text), unguard(text)]).toEqual([text, text]);
});

test("any cells come back exactly, and none is a formula whichever separator a spreadsheet expects", () => {
  fc.assert(
    fc.property(fc.array(cell, { maxLength: 5 }), fc.constantFrom(",", ";"), (notes, separator) => {
      const rows = notes.map((note) => ["x", note]);
      const csv = writeRows([["user id", "note"], ...rows], separator);
      expect(cellsOf(readingsOf(Buffer.from(csv))[0].text)).toEqual(rows);
      const proper = Papa.parse<string[]>(csv, { delimiter: separator }).data.flat();
      const careless = csv.split(/[,;\t\r\n]/).map((piece) => piece.replace(/^"+/, ""));
      expect([...proper, ...careless].filter((each) => /^[=+\-@＝]/.test(each))).toEqual([]);
    }),
    { seed: 4, numRuns: 1000 },
  );
});
