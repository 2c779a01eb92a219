import { createReadStream } from "node:fs";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import { ICON_SET } from "@/lib/card/icon-set";
import type { Library } from "@/lib/card/library";
import type { Problem } from "@/lib/card/problem";
import { decodeText, FILE_LIMIT } from "@/lib/card/read";
import { codeOf, reasonOf } from "../startup-error";

/** What a card can refer to where there is no server to ask. */
export const DEFAULT_LIBRARY: Library = { brand: DEFAULT_BRAND, icons: ICON_SET, blocks: {}, images: {} };

const FILE_ERRORS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder. Name the files in it.",
  EACCES: "This file cannot be read: permission denied.",
};

/** A file's text. `-` is the standard input. */
export async function readText(
  file: string,
): Promise<{ ok: true; text: string } | { ok: false; problems: Problem[] }> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      if ((size += chunk.length) > FILE_LIMIT.bytes) throw new Error(FILE_LIMIT.message);
      chunks.push(chunk);
    }
    return { ok: true, text: decodeText(Buffer.concat(chunks)) };
  } catch (error) {
    return {
      ok: false,
      problems: [{ path: "", message: FILE_ERRORS[String(codeOf(error))] ?? reasonOf(error) }],
    };
  }
}

export function printProblems(file: string, problems: Problem[]): void {
  for (const { path, node, message } of problems) {
    const where = [path, node && `(node "${node}")`].filter(Boolean).join(" ");
    console.error([file, where, message].filter(Boolean).join(": "));
  }
}
