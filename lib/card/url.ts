/** Schemes that run script or read from the device. Every other scheme may be an app's deep link. */
const UNSAFE_SCHEMES = [
  "javascript",
  "vbscript",
  "data",
  "blob",
  "file",
  "filesystem",
  "about",
  "view-source",
];

/** The scheme as a browser would read it: browsers skip leading spaces, and tabs and newlines anywhere. */
export function schemeOf(url: string): string | undefined {
  const compact = url.replace(/[\p{Cc}\s]/gu, "");
  return /^([a-z][a-z\d+.-]*):/i.exec(compact)?.[1]?.toLowerCase();
}

export function isUnsafeLink(url: string): boolean {
  return UNSAFE_SCHEMES.includes(schemeOf(url) ?? "");
}

export function isCompleteLink(url: string): boolean {
  if (isUnsafeLink(url)) return false;
  return /^https?:/i.test(url) ? isWebUrl(url) : /^[a-z][a-z\d+.-]*:\S/i.test(url);
}

export function isWebUrl(url: string): boolean {
  if (!/^https?:\/\/[^\s/]/i.test(url)) return false;
  try {
    return new URL(url).hostname !== "";
  } catch {
    return false;
  }
}

/** A file that this server holds, such as /art/leaves.svg. */
export function isLocalPath(url: string): boolean {
  return /^\/[^/\\\s]/.test(url);
}

/** Gives a bare domain or email address the scheme that was meant. */
export function completeLink(typed: string): string {
  const text = typed.trim();
  if (/^[^\s@/:]+@[^\s@/:]+$/.test(text)) return `mailto:${text}`;
  return /^[\w-]+(?:\.[\w-]+)+(?:[/?#]|$)/.test(text) ? `https://${text}` : text;
}
