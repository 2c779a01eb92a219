export const MAX_KEY_LENGTH = 64;

/** "Café, top slot" becomes cafe_top_slot. It is empty for a name with no Latin letters or digits. */
export function suggestKey(name: string): string {
  const words =
    name
      .normalize("NFKD")
      .replace(/[\p{Mark}'’]/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return words.join("_").slice(0, MAX_KEY_LENGTH).replace(/_$/, "");
}
