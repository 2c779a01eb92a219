export interface Version {
  numbers: number[];
  /** What follows the dash in 2.0-beta.1. */
  prerelease: string[];
}

const VERSION =
  /^v?(\d{1,15}(?:\.\d{1,15}){0,7})(?:-([a-z][a-z\d.-]*|\d[a-z\d.]*))?(?:\+[a-z\d.-]+| ?\(\d+\))?$/i;
const LONGEST = 200;

/** Reads a version of any number of parts, which semver cannot. A build, as in 2.1+7 or 2.1 (7), is ignored. */
export function parseVersion(text: string): Version | undefined {
  const [, numbers, prerelease] = (text.length <= LONGEST && VERSION.exec(text.trim())) || [];
  if (!numbers) return undefined;
  return { numbers: numbers.split(".").map(Number), prerelease: prerelease?.toLowerCase().split(".") ?? [] };
}

/** Negative where `a` is the older. A prerelease comes before its release. */
export function compareVersions(a: Version, b: Version): number {
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const difference = (a.numbers[at] ?? 0) - (b.numbers[at] ?? 0);
    if (difference !== 0) return difference;
  }
  if (a.prerelease.length === 0 || b.prerelease.length === 0)
    return b.prerelease.length - a.prerelease.length;
  return NATURAL.compare(a.prerelease.join(" "), b.prerelease.join(" "));
}

const NATURAL = new Intl.Collator("en", { numeric: true });
