const UNIT = /(?:px|pt|dp|sp|deg|°|%|x|×)$/i;

/** Reads a number as people type it: `1,5`, `12px`, `１２`, `1,200`, or a ratio such as `16:9`. */
export function parseNumber(typed: string): number | undefined {
  const text = typed.normalize("NFKC").replace(/\s/g, "").replace("−", "-").replace(UNIT, "");
  const ratio = /^([^:/]+)[:/]([^:/]+)$/.exec(text);
  const value = ratio ? plain(ratio[1] ?? "") / plain(ratio[2] ?? "") : plain(text);
  return Number.isFinite(value) ? value : undefined;
}

function plain(text: string): number {
  // No size in a card needs three decimals, so a comma before exactly three digits groups thousands.
  const digits = /^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(text)
    ? text.replaceAll(",", "")
    : text.replace(",", ".");
  return /^[+-]?(?:\d+\.?\d*|\.\d+)$/.test(digits) ? Number(digits) : NaN;
}
