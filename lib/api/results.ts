const PLATFORMS = ["ios", "android", "web", "macos", "windows", "linux"];

/** The platform that results file a request's `client.platform` under. */
export function platformOf(sent: string | null): string {
  const name = sent?.trim().toLowerCase();
  if (!name) return "unknown";
  return PLATFORMS.includes(name) ? name : "other";
}
