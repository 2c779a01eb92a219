import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { CardView } from "./index";
import { formatTimeLeft } from "./renderer/views/countdown";
import { deliver, say } from "./testing/run";

test.each([
  ["the renderer", "{ CardView }", 20_000],
  ["the whole SDK", "*", 25_000],
])("%s stays within its gzipped size, and leaves schema 3 for later", async (_, exported, limit) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${exported} from "./sdk"`, resolveDir: process.cwd() },
    ...{ bundle: true, minify: true, format: "esm", jsx: "automatic", write: false, metafile: true },
    external: ["react", "react-dom", "../flows", "../push"],
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(limit);
  expect(Object.keys(metafile.inputs).filter((path) => /^(sdk\/flows|lib\/form)\//.test(path))).toEqual([]);
});

test("a server draws every schema 2 node, with live values, and skips what it cannot draw", () => {
  const card = deliver(
    [
      {
        id: "pages",
        type: "carousel",
        children: [say("page", "Page {{ item }}", { repeat: { each: "{{ host.pages }}" } })],
      },
      { id: "tabs", type: "tabs", children: [say("one", "One", { tab: "Tab {{ state.n }}" })] },
      { id: "strip", type: "scroller", children: [say("gone", "Gone", { visible: "{{ state.n > 5 }}" })] },
      { id: "ends", type: "countdown", until: "2099-01-01T00:00:00Z" },
      {
        id: "bar",
        type: "progress",
        value: "{{ state.n }}",
        max: 4,
        style: { transition: { type: "fade" } },
      },
      { id: "own", type: "custom", component: "Broken" },
      { id: "film", type: "video", src: "/film.mp4", autoplay: true },
    ],
    { state: { n: 3 }, remember: { n: { days: 1 } } },
    { client: { locale: "he" } },
  );
  card.root.children.unshift({ id: "new", type: "hologram" });
  const components = { Broken: () => JSON.parse("{") };
  const html = renderToString(
    createElement(CardView, { card, components, host: { pages: ["a", "b"] }, memoryKey: "k" }),
  );
  expect(html).toMatch(
    /dir="rtl".*Page a.*Page b.*role="tablist".*Tab 3.*--:--:--.*aria-valuenow="75".*<video/s,
  );
  expect(html).not.toMatch(/Gone|hologram/);
});

test("a countdown writes its days for the locale", () => {
  expect([formatTimeLeft(0), formatTimeLeft(86_399), formatTimeLeft(90_061)]).toEqual([
    "00:00:00",
    "23:59:59",
    "1d 01:01:01",
  ]);
  expect(formatTimeLeft(90_061, "ar-EG")).toContain("ي");
});
