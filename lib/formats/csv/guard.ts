// A spreadsheet runs a cell that starts like a formula, and rewrites one that looks like a number or a date.
// An apostrophe stops both. A cell that has apostrophes there already gets one more, so the guard can be undone.

const SIGN = "[=+\\-@＝＋－＠]";
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
const FIGURES = "[\\d\\s.,:/%()$€£¥-]{0,40}";
const VALUE = `(?:${FIGURES}(?:${MONTH})?${FIGURES}\\d${FIGURES}(?:e[+-]?\\d+|[ap]m|${MONTH})?|true|false)$`;
const RISKY_START = new RegExp(`^'*(?:[\\t\\r\\n]|[\\s"]*${SIGN}|(?=[^]{1,40}$)${VALUE})`, "i");

// A spreadsheet that expects another separator starts new cells in the middle of this one.
const RISKY_INSIDE = new RegExp(`([,;\\t\\r\\n])(?='*"*${SIGN})`, "g");
const GUARDED_INSIDE = new RegExp(`([,;\\t\\r\\n])'(?='*"*${SIGN})`, "g");

export function guard(cell: string): string {
  return (RISKY_START.test(cell) ? "'" : "") + cell.replace(RISKY_INSIDE, "$1'");
}

export function unguard(cell: string): string {
  const text = cell.replace(GUARDED_INSIDE, "$1");
  return text.startsWith("'") && RISKY_START.test(text.slice(1)) ? text.slice(1) : text;
}
