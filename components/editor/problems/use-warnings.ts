import { useEffect } from "react";
import { createStore, useStore, type StoreApi } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { Warning } from "@/lib/audit/warning";
import type { Card } from "@/lib/card/card";
import type { Library } from "@/lib/card/library";
import type { NativeFormat } from "@/lib/formats/native";
import type { Attribute } from "@/lib/personalise/attribute";
import { useLibrary } from "../../library/use-library";
import { deviceOf, DEVICES, SCREEN_MARGIN } from "../devices/devices";
import { useEditor, useEditorStore } from "../store/context";
import { usePreferences } from "../store/preferences";
import type { EditorStore } from "../store/store";
import type { Auditor, Report } from "./measure/auditor";
import { useNativeFormats } from "./use-formats";

/** How long edits must pause before the card is measured. */
const PAUSE_MS = 500;

/** Of one format's warnings, and of its notes. */
const MOST_LOSSES = 100;

type Losses = Partial<Record<NativeFormat, Warning[]>>;

interface Audit extends Report {
  /** The card that the report is about. */
  card?: Card;
  losses?: Losses;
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
  formats: NativeFormat[],
): () => void {
  const audit = auditOf(editor);
  let auditor: Auditor | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: AbortController | undefined;

  /** The exporters are loaded only where a placement uses one. */
  async function lossesOf(card: Card): Promise<Losses> {
    if (formats.length === 0 || editor.getState().blockId !== undefined) return {};
    const { formatLosses } = await import("@/lib/audit/formats");
    return Object.fromEntries(
      formats.map((format) => [format, formatLosses(card, format, library, registry, location.origin)]),
    );
  }

  async function run(card: Card): Promise<void> {
    const { signal } = (running = new AbortController());
    try {
      const { createAuditor } = await import("./measure/auditor");
      signal.throwIfAborted();
      auditor ??= createAuditor(library, placementsFor(canvasWidths));
      const report = await auditor.audit(card, registry, signal);
      signal.throwIfAborted();
      const losses = await lossesOf(card);
      signal.throwIfAborted();
      audit.setState({ ...report, losses, card, failed: false });
    } catch (error) {
      if (signal.aborted) return;
      console.error("The card could not be checked.", error);
      audit.setState({ warnings: [], notes: [], total: 0, losses: {}, card, failed: true });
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
  const formats = useNativeFormats();
  useEffect(
    () => (complete && registry ? keepAudited(editor, library, registry, widths, formats) : undefined),
    [editor, library, complete, registry, widths, formats],
  );
}

export interface Warnings extends Report {
  /** The card has changed since this report, and the next is on its way. */
  checking: boolean;
  failed: boolean;
}

/** With the losses in the formats of these placements. */
export function useWarnings(placements: readonly string[]): Warnings {
  const { card, failed = false, losses = {}, ...report } = useStore(auditOf(useEditorStore()));
  const checking = useEditor((state) => state.card !== card);
  const lost = useNativeFormats(placements).map((format) => losses[format] ?? []);
  const listed = (quiet: boolean): Warning[] =>
    lost.flatMap((all) => all.filter((loss) => loss.quiet === quiet).slice(0, MOST_LOSSES));
  return {
    warnings: [...listed(false), ...report.warnings],
    notes: [...listed(true), ...report.notes],
    total: report.total + lost.flat().filter(({ quiet }) => !quiet).length,
    checking,
    failed: failed && !checking,
  };
}
