import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../paths";
import { cardOf, textCard } from "../testing/server";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cardstock-test-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function cardstock(args: string[], files: Record<string, string | Buffer> = {}) {
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  return spawnSync(process.execPath, [path.join(ROOT, "server/setup/cardstock.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
  });
}

test("validate accepts a card however it was saved", () => {
  const text = JSON.stringify(textCard("Café"), null, 2);
  const files = {
    "plain.json": text,
    "notepad.json": `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "powershell.json": Buffer.from(`\ufeff${text}`, "utf16le"),
  };
  expect(cardstock(["validate", ...Object.keys(files)], files)).toMatchObject({
    status: 0,
    stdout: "plain.json: valid\nnotepad.json: valid\npowershell.json: valid\n",
  });
});

test("validate reports on every file, and fails if any has a problem", () => {
  const files = {
    "typo.json": JSON.stringify(cardOf({ id: "cta", type: "buton" })),
    "unfinished.json": JSON.stringify(cardOf({ id: "photo", type: "image" })),
    "broken.json": "{",
    "good.json": JSON.stringify(textCard("x")),
  };
  const { status, stdout, stderr } = cardstock(
    ["validate", "missing.json", ".", ...Object.keys(files)],
    files,
  );
  expect([status, stdout]).toEqual([1, "good.json: valid\n"]);
  expect(stderr).toContain("missing.json: There is no such file.\n.: This is a folder.");
  expect(stderr).toMatch(/typo\.json: root\.children\[0\].*"cta".*button/);
  expect(stderr).toMatch(/unfinished\.json: .*"photo"/);
  expect(stderr).toMatch(/broken\.json: .*line 1/i);
});

test.each([
  [["--help"], 0],
  [["serve", "--help"], 0],
  [["validate"], 2],
  [["frobnicate"], 2],
])("%j exits with %d", (args, status) => {
  expect(cardstock(args).status).toBe(status);
});
