"use client";

import { createGlobalVariablesController, createVariable, render } from "@divkitframework/divkit/client";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { isRecord } from "@/lib/card/values";
import { escaped } from "@/lib/formats/divkit/export/script/code";
import { useFonts } from "@/sdk/renderer/fonts";
import { fontStack } from "@/sdk/renderer/paint";
import "../../../node_modules/@divkitframework/divkit/dist/client.css";
import { listenTo, send, type Report, type Scene } from "./messages";

type Options = Parameters<typeof render>[0];

const tell = (report: Report): void => send(parent, report);

/** Only an app has its components, so each is drawn as its name. */
function standIn(_key: string, value: unknown): unknown {
  if (!isRecord(value) || value.type !== "custom" || typeof value.custom_type !== "string") return value;
  const text = escaped(value.custom_type) || "Custom component";
  return {
    ...value,
    type: "text",
    text,
    line_height: 32,
    text_color: "#FF808080",
    text_alignment_horizontal: "center",
  };
}

function createApp(): Pick<Options, "globalVariablesController" | "store"> & { follow(scene: Scene): void } {
  const globalVariablesController = createGlobalVariablesController();
  const [theme, host] = [createVariable("theme", "string", "light"), createVariable("host", "dict", {})];
  globalVariablesController.setVariable(theme);
  globalVariablesController.setVariable(host);
  return {
    globalVariablesController,
    // Nothing outlasts the card, so that an edit of its state shows.
    store: { get: () => undefined, set() {} },
    follow(scene) {
      theme.setValue(scene.theme);
      host.setValue(scene.host);
    },
  };
}

/** The page inside the editor's DivKit frame. It plays the app, and lets nothing leave. */
export function Stage(): ReactNode {
  const target = useRef<HTMLElement>(null);
  const [scene, setScene] = useState<Scene>();
  const [app] = useState(createApp);
  const { json, direction, fonts } = scene ?? {};
  useFonts(fonts);

  useEffect(() => {
    const stop = listenTo(() => parent, setScene);
    const observer = new ResizeObserver(([entry]) =>
      tell({ type: "height", height: entry?.contentRect.height ?? 0 }),
    );
    if (target.current) observer.observe(target.current);
    tell({ type: "ready" });
    return () => (stop(), observer.disconnect());
  }, []);

  useEffect(() => scene && app.follow(scene), [app, scene]);

  useEffect(() => {
    if (!json || !target.current) return undefined;
    const instance = render({
      id: "card",
      target: target.current,
      json: JSON.parse(json, standIn),
      direction,
      globalVariablesController: app.globalVariablesController,
      store: app.store,
      builtinProtocols: [],
      typefaceProvider: fontStack,
      onStat({ action: { log_id, url } }) {
        if (log_id === "dismiss") tell({ type: "dismissed" });
        else if (url && !url.startsWith("div-action:")) tell({ type: "link", url });
      },
      onError: ({ error }) => tell({ type: "problem", message: error.message }),
    });
    return () => instance.$destroy();
  }, [app, json, direction]);

  return (
    <>
      <style>{"html, body { background: none !important; overflow: hidden }"}</style>
      <main ref={target} />
    </>
  );
}
