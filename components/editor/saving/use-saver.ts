import { useEffect, useState } from "react";
import type { EditorStore } from "../store/store";
import { Saver, type Draft } from "./saver";

/** A saver for as long as the editor is open, wired to the browser's own events. */
export function useSaver(editor: EditorStore, path: string, opened: Draft): Saver {
  const [saver] = useState(() => new Saver(editor, path, opened));
  useEffect(() => {
    const stop = saver.start();
    const listening = new AbortController();
    const { signal } = listening;
    const otherTabs = new BroadcastChannel(`cardstock:${path}`);
    otherTabs.onmessage = () => void saver.refresh();
    saver.onSaved = () => otherTabs.postMessage("saved");
    window.addEventListener("online", () => void saver.flush(), { signal });
    window.addEventListener("focus", () => void saver.refresh(), { signal });
    window.addEventListener("pagehide", () => saver.backUp(), { signal });
    // Ask before closing only when the browser could not keep the work.
    window.addEventListener("beforeunload", (event) => saver.backUp() || event.preventDefault(), { signal });
    document.addEventListener("visibilitychange", () => document.hidden && void saver.flush(), { signal });
    return () => {
      saver.onSaved = undefined;
      otherTabs.close();
      listening.abort();
      stop();
    };
  }, [saver, path]);
  return saver;
}
