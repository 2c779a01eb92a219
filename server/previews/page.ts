import type { ServerResponse } from "node:http";

export function isPreviewPage(pathname: string): boolean {
  return /^\/preview\/[^/]+$/.test(pathname);
}

/** A preview's address is its only key, so neither a search engine nor an image's host may learn it. */
export function keepAddressSecret(response: ServerResponse): void {
  response.setHeader("x-robots-tag", "noindex, nofollow");
  response.setHeader("referrer-policy", "no-referrer");
}
