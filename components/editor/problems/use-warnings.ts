import { useEffect } from "react";
import { createStore, useStore, type StoreApi } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { Card } from "@/lib/card/card";
import type { Library } from "@/lib/card/library";
import type { Attribute } from "@/lib/personalise/attribute";
import { useLibrary } from "../../library/use-library";
import { deviceOf, DEVICES, SCREEN_MARGIN } from "../devices/devices";
import { useEditor, useEditorStore } from "../store/context";
import { usePreferences } from "../store/preferences";
import type { EditorStore } from "../store/store";
import type { Auditor, Report } from "./measure/auditor";

/** How long edits must pause before the card is measured. */
const PAUSE_MS = 500;

interface Audit extends Report {
  /** The card that the report is about. */
  card?: Card;
  failed?: boolean;
}

const audits = new WeakMap<EditorStore, StoreApi<Audit>>();

function auditOf(editor: EditorStore): StoreApi<Audit> {
  const audit = audits.get(editor) ?? createStore<Audit>(() => ({ warnings: [], notes: [], total: 0 }));
  audits.set(editor, audit);
  return audit;
}

/** Every preset, and any other width that is on the canvas. */
function placementsFor(canvasWidths: number[]): { device: string; width: number }[] {
  const names = new Map<number, string>(canvasWidths.map((width) => [width, `a screen ${width} wide`]));
  for (const { width, label } of Object.values(DEVICES)) names.set(width, label);
  return [...names]
    .sort(([a], [b]) => a - b)
    .map(([width, device]) => ({ device, width: width - 2 * SCREEN_MARGIN }));
}

/** Keeps the editor's audit up to date until the returned function is called. */
function keepAudited(
  editor: EditorStore,
  library: Library,
  registry: readonly Attribute[],
  canvasWidths: number[],
): () => void {
  const audit = auditOf(editor);
  let auditor: Auditor | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: AbortController | undefined;

  async function run(card: Card): Promise<void> {
    const { signal } = (running = new AbortController());
    try {
      const { createAuditor } = await import("./measure/auditor");
      signal.throwIfAborted();
      auditor ??= createAuditor(library, placementsFor(canvasWidths));
      const report = await auditor.audit(card, registry, signal);
      signal.throwIfAborted();
      audit.setState({ ...report, card, failed: false });
    } catch (error) {
      if (signal.aborted) return;
      console.error("The card could not be checked.", error);
      audit.setState({ warnings: [], notes: [], total: 0, card, failed: true });
    }
  }

  function stop(): void {
    clearTimeout(timer);
    running?.abort();
    running = undefined;
  }

  function schedule(): void {
    stop();
    const { card, dragging, dialog } = editor.getState();
    if (dragging || card === audit.getState().card) return;
    timer = setTimeout(() => void run(card), dialog === "publish" ? 0 : PAUSE_MS);
  }

  audit.setState({ card: undefined });
  schedule();
  const unsubscribe = editor.subscribe((now, before) => {
    const hurried = now.dialog === "publish" && before.dialog !== "publish" && !running;
    if (hurried || now.card !== before.card || now.dragging !== before.dragging) schedule();
  });
  return () => {
    unsubscribe();
    stop();
    auditor?.dispose();
  };
}

/** Measures the card whenever edits pause. An editor calls it once. */
export function useAuditing(): void {
  const editor = useEditorStore();
  const { library, complete } = useLibrary();
  const registry = useEditor((state) => state.attributes);
  const widths = usePreferences(useShallow(({ frames }) => frames.map((frame) => deviceOf(frame).width)));
  useEffect(
    () => (complete && registry ? keepAudited(editor, library, registry, widths) : undefined),
    [editor, library, complete, registry, widths],
  );
}

export interface Warnings extends Report {
  /** The card has changed since this report, and the next is on its way. */
  checking: boolean;
  failed: boolean;
}

export function useWarnings(): Warnings {
  const { card, failed = false, ...report } = useStore(auditOf(useEditorStore()));
  const checking = useEditor((state) => state.card !== card);
  return { ...report, checking, failed: failed && !checking };
}
