import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";
import { importText } from "@/lib/formats/import";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

function layer(
  name: string,
  exportAsync = async () => ({ document: { type: "TEXT", name, characters: name } }),
) {
  return { id: `1:${name}`, name, exportAsync: vi.fn(exportAsync) };
}

/** Runs the plugin against a stand-in for Figma's plugin object. */
function start(selection: object[]) {
  const figma = {
    root: { name: "Spring" },
    currentPage: { selection },
    ui: { postMessage: vi.fn(), onmessage: undefined },
    showUI: vi.fn(),
    closePlugin: vi.fn(),
    on: vi.fn(),
  };
  const manifest = JSON.parse(read("manifest.json"));
  runInNewContext(read(manifest.main), { figma, __html__: read(manifest.ui) });
  const select = (layers: object[]) => {
    figma.currentPage.selection = layers;
    return figma.on.mock.calls.find(([event]) => event === "selectionchange")[1]();
  };
  return { figma, select, sent: () => figma.ui.postMessage.mock.lastCall[0] };
}

test("the plugin offers the selection as JSON that imports, and closes once it is copied", async () => {
  const layers = [layer("Sale"), layer("Terms")];
  const { figma, sent } = start(layers);
  await expect.poll(() => sent().status).toBe("2 layers");
  expect(layers[0].exportAsync).toHaveBeenCalledWith({ format: "JSON_REST_V1" });
  expect(importText(sent().json)).toMatchObject({
    format: "figma",
    name: "Spring",
    card: { root: { children: [{ text: "Sale" }, { text: "Terms" }] } },
  });
  figma.ui.onmessage("copied");
  expect(figma.closePlugin).toHaveBeenCalled();
});

test("it says why there is nothing to copy, and a slow export does not overtake a later one", async () => {
  const { select, sent } = start([]);
  await expect.poll(sent).toEqual({ status: "Select a frame." });
  await select([layer("Broken", () => Promise.reject(new Error("Too large")))]);
  expect(sent()).toEqual({ status: "Figma could not export the selection: Too large" });

  let finish;
  const slow = select([layer("Slow", () => new Promise((resolve) => (finish = resolve)))]);
  await select([layer("Quick")]);
  finish({});
  await slow;
  expect(sent().status).toBe("Quick");
});
