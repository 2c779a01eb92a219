import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import { ICON_SET } from "@/lib/card/icon-set";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/card/limits";
import type { Problem } from "@/lib/card/problem";
import { decodeText, readCard } from "@/lib/card/read";
import { findUnfinished } from "@/lib/card/unfinished";
import { codeOf, reasonOf } from "../startup-error";

/** Room for a card at the limit that is indented and saved as UTF-16. */
const MAX_FILE_BYTES = 8 * LIMITS.bytes;

const FILE_ERRORS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder. Name the files in it.",
  EACCES: "This file cannot be read: permission denied.",
};

/** Prints each file's problems, and returns whether all of the cards could be published. */
export async function validate(files: string[]): Promise<boolean> {
  let valid = true;
  for (const file of files) {
    const problems = await problemsOf(file);
    if (problems.length === 0) console.log(`${file}: valid`);
    else valid = false;
    for (const { path, node, message } of problems) {
      const where = [path, node && `(node "${node}")`].filter(Boolean).join(" ");
      console.error([file, where, message].filter(Boolean).join(": "));
    }
  }
  return valid;
}

async function problemsOf(file: string): Promise<Problem[]> {
  let text: string;
  try {
    text = decodeText(await readBounded(file));
  } catch (error) {
    return [{ path: "", message: FILE_ERRORS[String(codeOf(error))] ?? reasonOf(error) }];
  }
  const result = readCard(text);
  if (!result.ok) return result.problems;
  return findUnfinished(result.card, { brand: DEFAULT_BRAND, icons: ICON_SET, blocks: {}, images: {} });
}

async function readBounded(file: string): Promise<Buffer> {
  const bytes = await buffer(createReadStream(file, { end: MAX_FILE_BYTES }));
  if (bytes.length <= MAX_FILE_BYTES) return bytes;
  throw new Error(LIMIT_MESSAGES.bytes);
}
