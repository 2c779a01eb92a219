// Runs in the browser. See renderers.ts.
import {
  createGlobalVariablesController,
  createVariable,
  render,
} from "@divkitframework/divkit/client-devtool";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { CardView } from "@/sdk";

/** From the card's top left corner: x, y, width and height. */
export type Box = [number, number, number, number];

export interface Drawing {
  /** What is shown, by our `key` or `id`, or by DivKit's `id`. */
  nodes: Record<string, Box>;
  /** The shown texts in document order, each with the box around its letters. */
  texts: { text: string; box: Box }[];
  /** What the renderer has reported. */
  problems: string[];
  /** The links that DivKit has handed to the app. */
  links?: string[];
}

export interface DrawOptions {
  width?: number;
  theme?: "light" | "dark";
  /** For DivKit, which takes it from the app. */
  direction?: "ltr" | "rtl";
  /** The app's variables. */
  host?: Record<string, unknown>;
}

interface Drawn {
  stage: HTMLElement;
  problems: string[];
  links?: string[];
  nodes(): [string, Element][];
  texts(): Element[];
  clear(): void;
}

const drawn: { ours?: Drawn; divkit?: Drawn } = {};

const values = new Map();
const stored = {
  get: (name: string) => values.get(name),
  set: (name: string, _type: string, value: unknown) => values.set(name, value),
};

function emptyStage(name: keyof typeof drawn, width = 360): HTMLElement {
  drawn[name]?.clear();
  const stage = document.getElementById(name) as HTMLElement;
  stage.style.width = `${width}px`;
  return stage;
}

/** Waits for pictures, and for the frames in which DivKit reacts to sizes. */
async function settle(stage: HTMLElement): Promise<void> {
  const images = [...stage.querySelectorAll("img")];
  for (const image of images) image.loading = "eager";
  await Promise.allSettled(images.map((image) => image.complete || image.decode()));
  for (let before, now = ""; before !== now; now = stage.innerHTML) {
    before = now;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

async function measure(name: keyof typeof drawn): Promise<Drawing> {
  const { stage, problems, links, nodes, texts } = drawn[name] as Drawn;
  await settle(stage);
  const origin = stage.getBoundingClientRect();
  const boxOf = ({ x, y, width, height }: DOMRect): Box => [x - origin.x, y - origin.y, width, height];
  const shown = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });
  return {
    nodes: Object.fromEntries(
      nodes().flatMap(([id, node]) => (shown(node) ? [[id, boxOf(node.getBoundingClientRect())]] : [])),
    ),
    texts: texts()
      .filter((element) => shown(element) && element.textContent)
      .map((element) => ({ text: element.textContent, box: boxOf(lettersOf(element)) })),
    problems,
    links,
  };
}

function lettersOf(element: Element): DOMRect {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const rects: DOMRect[] = [];
  while (walker.nextNode()) {
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    rects.push(...range.getClientRects());
  }
  const [x, y] = [Math.min(...rects.map((rect) => rect.x)), Math.min(...rects.map((rect) => rect.y))];
  const right = Math.max(...rects.map((rect) => rect.right));
  return new DOMRect(x, y, right - x, Math.max(...rects.map((rect) => rect.bottom)) - y);
}

function ours(card: DeliveredCard, { width, theme = "light", host }: DrawOptions): Promise<Drawing> {
  const stage = emptyStage("ours", width);
  const root = createRoot(stage);
  const problems: string[] = [];
  const onSkip = ({ message }: { message: string }): number => problems.push(message);
  flushSync(() => root.render(createElement(CardView, { card, theme, host, onSkip })));
  drawn.ours = {
    stage,
    problems,
    nodes: () =>
      [...stage.querySelectorAll<HTMLElement>("[data-node-id]")].map((node) => [
        node.dataset.nodeKey ?? node.dataset.nodeId ?? "",
        node,
      ]),
    texts: () => [...stage.querySelectorAll("[data-lines]")],
    clear: () => root.unmount(),
  };
  return measure("ours");
}

function detailsOf(details = {}): string {
  return JSON.stringify({ ...details, json: undefined, origJson: undefined, fullpath: undefined });
}

function divkit(json: object, { width, theme = "light", direction, host }: DrawOptions): Promise<Drawing> {
  const stage = emptyStage("divkit", width);
  const problems: string[] = [];
  const divs = new Map<Element | null, { id?: string; type: string }>();
  const links: string[] = [];
  const variables = createGlobalVariablesController();
  variables.setVariable(createVariable("theme", "string", theme));
  if (host) variables.setVariable(createVariable("host", "dict", host));
  const instance = render({
    id: "card",
    target: stage,
    json: json as Parameters<typeof render>[0]["json"],
    platform: "touch",
    direction,
    globalVariablesController: variables,
    // What docs/divkit.md asks of a page.
    store: stored,
    builtinProtocols: [],
    typefaceProvider: (family) => family,
    onStat({ action }) {
      const report = action.log_id === "impression" ? action.url : action.log_url;
      if (report) void fetch(report, { mode: "no-cors" });
      if (["open", "emit", "track", "share"].includes(action.log_id)) links.push(action.url);
    },
    onError: ({ error }) => problems.push(`${error.level}: ${error.message} ${detailsOf(error.additional)}`),
    onComponent: ({ type, node, json: div }) =>
      node && (type === "destroy" ? divs.delete(node) : divs.set(node, div)),
  });

  drawn.divkit = {
    stage,
    problems,
    links,
    nodes: () => [...divs].flatMap(([node, { id }]) => (id ? [[id, node] as [string, Element]] : [])),
    texts: () =>
      [...stage.querySelectorAll("span")].filter((span) => divs.get(span.parentElement)?.type === "text"),
    clear: () => instance.$destroy(),
  };
  return measure("divkit");
}

export const renderers = { ours, divkit, measure };

Object.assign(window, { renderers });
