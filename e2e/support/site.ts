import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { build, type BuildOptions } from "esbuild";
import { test as base } from "./test";

interface Site {
  /** Opens a page with this body, and this module as its script. */
  open(body: string, script?: string): Promise<void>;
  /** The requests for cards that its pages have made. */
  asked: any[];
  /** The events that Cardstock has taken from them, each once. */
  events: any[];
}

/** Bundles an app's JSX, with React's development checks on. */
export async function bundle(contents: string, options: BuildOptions = {}) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: process.cwd() },
    alias: { "@cardstock/sdk": "./sdk/index.ts" },
    ...{ bundle: true, jsx: "automatic", format: "esm", write: false, ...options },
  });
  return outputFiles[0].text;
}

/** Any sign that a page has logged events: their queue in its storage, or a request that took them. */
export const loggedBy = (page: Page) =>
  page.evaluate(() =>
    [
      ...Object.keys(localStorage),
      ...performance.getEntriesByType("resource").map(({ name }) => name),
    ].filter((name) => /^cardstock:(events|history)|\/api\/v1\/events/.test(name)),
  );

/** A customer's site, on another origin than the studio. */
export const test = base.extend<{ site: Site }>({
  site: async ({ page }, use) => {
    const files = new Map<string, string>();
    const server = createServer(({ url }, response) => {
      response.setHeader("content-type", `text/${url === "/app.js" ? "javascript" : "html"}; charset=utf-8`);
      response.end(files.get(url));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const site: Site = {
      asked: [],
      events: [],
      async open(body, script = "") {
        files.set("/app.js", script);
        files.set(
          "/",
          `<!doctype html><html lang="en"><title>Shop</title><body style="margin:0">${body}<script type="module" src="/app.js"></script>`,
        );
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      },
    };
    page.on("response", async (response) => {
      const sent = () => response.request().postDataJSON();
      if (response.url().endsWith("/deliver")) site.asked.push(sent());
      if (!response.url().endsWith("/events") || !response.ok()) return;
      site.events.push(...sent().events.filter(({ id }) => !site.events.some((event) => event.id === id)));
    });
    await use(site);
    server.close().closeAllConnections();
  },
});
