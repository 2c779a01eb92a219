import { printParseErrorCode, visit } from "jsonc-parser";
import { LIMIT_MESSAGES, LIMITS } from "./limits";
import { parseCard, type Parsed } from "./parse";
import type { Problem } from "./problem";
import { lowestVersion } from "./schema-version";
import { isRecord } from "./values";

/** Indentation makes a file far longer than the JSON that counts towards the limit. */
const LONGEST_TEXT = LIMITS.bytes * 8;

const SYNTAX_HINTS: Record<string, string> = {
  InvalidSymbol: "this is not JSON. It takes numbers, true, false, null, and texts in straight double quotes",
  InvalidNumberFormat: "this number is malformed",
  UnexpectedEndOfNumber: "this number is unfinished",
  PropertyNameExpected: "a key in double quotes is expected",
  ValueExpected: "a value is expected",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more text after the card's last }",
  UnexpectedEndOfString: "a text has no closing quote",
  UnexpectedEndOfComment: "a comment is never closed",
  InvalidUnicode: "a \\u escape needs four hexadecimal digits",
  InvalidEscapeCharacter: "a backslash in a text must be written as \\\\",
  InvalidCharacter: "a tab or other control character in a text must be escaped",
};

/** Decodes a file as UTF-8 or UTF-16, with or without a byte-order mark. Throws where it is neither. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // JSON starts with an ASCII character, so a zero byte beside it gives away UTF-16 without a mark.
  const little = (first === 0xff && second === 0xfe) || second === 0;
  const big = (first === 0xfe && second === 0xff) || first === 0;
  try {
    return new TextDecoder(big ? "utf-16be" : little ? "utf-16le" : "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Error("This file is not UTF-8 or UTF-16 text. Save it again as UTF-8.");
  }
}

export type JsonRead = { ok: true; value: unknown } | { ok: false; problems: Problem[] };

/** Reads JSON, allowing comments and trailing commas. A mistake gets its line, column and cause. */
export function readJson(source: string): JsonRead {
  if (source.length > LONGEST_TEXT) return refusal(LIMIT_MESSAGES.bytes, "bytes");
  const text = source.replace(/^\ufeff/, "");
  try {
    return { ok: true, value: JSON.parse(text) };
  } catch {
    return readLeniently(text);
  }
}

function refusal(message: string, limit?: Problem["limit"]): JsonRead {
  return { ok: false, problems: [{ path: "", message, ...(limit && { limit }) }] };
}

function readLeniently(text: string): JsonRead {
  const top: unknown[] = [];
  const open: object[] = [top];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open.at(-1);
    if (Array.isArray(parent)) parent.push(value);
    // Plain assignment would turn a "__proto__" key into a prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (value: object): void => {
    if (open.length > LIMITS.depth * 4) throw new Error(LIMIT_MESSAGES.depth);
    add(value);
    open.push(value);
  };
  try {
    visit(
      text,
      {
        onObjectBegin: () => begin({}),
        onArrayBegin: () => begin([]),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name) => void (key = name),
        onLiteralValue: add,
        onError(code, _offset, _length, line, column) {
          const cause = SYNTAX_HINTS[printParseErrorCode(code)] ?? "this is not JSON";
          throw new Error(`Line ${line + 1}, column ${column + 1}: ${cause}.`);
        },
      },
      { allowTrailingComma: true },
    );
    return { ok: true, value: top[0] };
  } catch (error) {
    const { message } = error as Error;
    return refusal(message, message === LIMIT_MESSAGES.depth ? "depth" : undefined);
  }
}

/** A bare node as a card, at the lowest schema version that can draw it. Any other value stays as it is. */
export function withEnvelope(value: unknown): unknown {
  if (!isRecord(value) || !("type" in value) || "root" in value) return value;
  const parsed = parseCard({ schemaVersion: 1, root: value });
  return { schemaVersion: parsed.ok ? lowestVersion(parsed.card) : 1, root: value };
}

export function readCard(text: string): Parsed {
  const read = readJson(text);
  return read.ok ? parseCard(withEnvelope(read.value)) : read;
}
