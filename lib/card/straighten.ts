/** Text as JSON with comments, and the way back from a place in it to the place in the original. */
export interface Straightened {
  json: string;
  originOf(offset: number): number;
}

const QUOTES = '"“”„‟″＂';
const SPACE = "[\\s\\u200b\\u2060]";
const LINE_END = "[^\\S\\r\\n]*(?:[\\r\\n]|$|//|/\\*|```)";
const WORD = `(?:-?\\d[\\d.eE+-]*|true|false|null)(?:${SPACE}*[,}]|${LINE_END})`;
const KEY = `[${QUOTES}][^${QUOTES}\\n]{0,200}[${QUOTES}]${SPACE}*:(?:${SPACE}*(?:[${QUOTES}{[]|${WORD})|${LINE_END})`;

/** What can only follow the end of a value: the end of the line, the next key, or brackets and then one of those. */
const SURE_END = new RegExp(
  `(?:${SPACE}*[}\\]]){0,100}(?:${LINE_END}|${SPACE}*,${LINE_END}|(?:${SPACE}*,)?${SPACE}*${KEY})|(?:${SPACE}*,)?${SPACE}*[}\\]]${SPACE}*[,}\\]]`,
  "y",
);
const ITEM_END = new RegExp(`${SPACE}*(?:\\]|,${SPACE}*(?:[${QUOTES}{[\\]\\d-]|true|false|null))`, "y");
const LAST_VALUE_END = new RegExp(`${SPACE}*,${SPACE}*\\}`, "y");
const ANY_END = new RegExp(`${SPACE}*(?:[,:}\\]/]|$)|${LINE_END}`, "y");
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const ODD_SPACE = /[^\S \t\r\n]|[\u200b\u2060]/;
const FENCE = /(?<![`~])(?:`{3,}|~{3,}|`(?=[{[]))[\w-]*(?:[^\S\r\n]+\w[^\r\n{[`~]{0,100})?\s*(?=[{[]|\/[/*])/;

function follows(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Where the JSON starts: inside the first code fence that holds some, or else at the top. */
function startOf(text: string): number {
  const fence = FENCE.exec(text);
  if (!fence) return 0;
  const before = text.slice(0, fence.index);
  // In JSON that starts at the top, a fence in the middle of a line is part of a text.
  const isInText =
    /^\s*(?:\{|\[\s*[{["“]|\/[/*])/.test(before) && /\S/.test(before.slice(before.lastIndexOf("\n") + 1));
  return isInText ? 0 : fence.index + fence[0].length;
}

/** The place of the first unescaped quote on the line for which `closes` holds. */
function closingQuote(text: string, open: number, closes: (at: number) => boolean): number | undefined {
  for (let at = open + 1; at < text.length && text[at] !== "\n" && text[at] !== "\r"; at++) {
    if (text[at] === "\\") at += 1;
    else if (QUOTES.includes(text.charAt(at)) && closes(at)) return at;
  }
  return undefined;
}

type Role = "key" | "value" | "item";

/** A text may hold curly quotes of its own, so only what comes after one tells whether it is the last. */
function endOfString(text: string, open: number, role: Role): number | undefined {
  const isStraight = text[open] === '"';
  const straight = isStraight ? closingQuote(text, open, (at) => text[at] === '"') : undefined;
  if (straight !== undefined && follows(ANY_END, text, straight + 1)) return straight;
  let inside = 0;
  return closingQuote(text, open, (at) => {
    if (role === "key" || at === straight || follows(SURE_END, text, at + 1)) return true;
    if (inside === 0 && follows(role === "item" ? ITEM_END : LAST_VALUE_END, text, at + 1)) return true;
    inside = Math.max(0, inside + ("“„".includes(text.charAt(at)) ? 1 : -1));
    return false;
  });
}

/** Undoes what blogs, chats and word processors do to JSON. What is inside a text stays as it is. */
export function straighten(text: string): Straightened {
  const start = startOf(text);
  const pieces: string[] = [];
  /** The places in the original before which a backslash was added. */
  const added: number[] = [];
  let copied = start;
  const put = (at: number, replacement: string): void => {
    pieces.push(text.slice(copied, at), replacement);
    copied = at + 1;
  };
  const open: string[] = [];
  let [last, end] = ["", text.length];
  for (let at = start; at < end; at++) {
    const character = text.charAt(at);
    if (QUOTES.includes(character)) {
      const role = open.at(-1) !== "{" ? "item" : last === ":" ? "value" : "key";
      const close = endOfString(text, at, role);
      put(at, '"');
      if (close === undefined) break;
      for (at += 1; at < close; at++) {
        if (text[at] === "\\" && QUOTES.includes(text.charAt(++at))) put(at, '"');
        else if (text[at] === '"') {
          added.push(at);
          put(at, '\\"');
        }
      }
      put(close, (last = '"'));
    } else if (character === "/" && follows(COMMENT, text, at)) at = COMMENT.lastIndex - 1;
    else if (start > 0 && "`~".includes(character)) end = at;
    else if (ODD_SPACE.test(character)) put(at, " ");
    else if (character > " ") {
      last = character;
      if (character === "{" || character === "[") open.push(character);
      else if (character === "}" || character === "]") open.pop();
    }
  }
  return {
    json: pieces.join("") + text.slice(copied, end),
    originOf: (offset) => added.reduce((place, at) => (at < place ? place - 1 : place), start + offset),
  };
}
