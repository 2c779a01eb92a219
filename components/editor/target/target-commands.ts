import { ArrowUpFromLine, Columns2, Smartphone, WandSparkles } from "lucide-react";
import { toast } from "sonner";
import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";
import { lowestTarget } from "@/lib/card/target";
import { fallbackOf } from "@/lib/card/tree";
import { coverCard, writeFallback } from "@/lib/edit/fallback/write";
import { libraryNow } from "../../library/use-library";
import type { Command } from "../commands/command";
import { isOlder } from "../devices/devices";
import { toggleDivKitFrame, toggleOlderFrames } from "../devices/frames";
import { leadPlace } from "../store/context";
import { usePreferences } from "../store/preferences";
import type { EditorStore } from "../store/store";

export function setTarget(store: EditorStore, version: number): void {
  const { edit, announce } = store.getState();
  if (!edit({ type: "setCard", path: ["schemaVersion"], value: version }))
    announce(`The card targets schema ${version}.`);
}

function cover(store: EditorStore): void {
  const { card, edit } = store.getState();
  const operations = coverCard(card, libraryNow().blocks);
  const count = operations.filter(({ type }) => type === "set").length;
  if (count === 0) return void toast("Everything that needs a fallback has one.");
  if (edit(operations)) return;
  const comparing = usePreferences.getState().frames.some(isOlder);
  toast.success(`Wrote ${count === 1 ? "a fallback" : `${count} fallbacks`} for schema 1 apps.`, {
    action: comparing ? undefined : { label: "Show", onClick: () => toggleOlderFrames(true) },
  });
}

function writeForSelection(store: EditorStore): void {
  const { card, selection, edit, select, announce } = store.getState();
  if (edit(writeFallback(card, selection[0] ?? "", libraryNow().blocks))) return;
  const node = leadPlace(store.getState())?.node;
  const written = node && fallbackOf(node);
  if (!written) return void toast("Older apps leave it out, since nothing in schema 1 is like it.");
  select([written.id]);
  announce("Wrote a fallback, and selected it.");
}

export const TARGET_COMMANDS = {
  raiseTarget: {
    label: "Raise the target schema version",
    group: "Card",
    icon: ArrowUpFromLine,
    available: ({ card }) => card.schemaVersion < LATEST_SCHEMA_VERSION,
    run(store) {
      const { card } = store.getState();
      setTarget(store, Math.max(card.schemaVersion + 1, lowestTarget(card, libraryNow().blocks)));
    },
  },
  compareVersions: {
    label: "Compare schema versions",
    group: "View",
    inPreview: true,
    icon: Columns2,
    run: () => toggleOlderFrames(!usePreferences.getState().frames.some(isOlder)),
  },
  compareDivKit: {
    label: "Show or hide the DivKit frame",
    group: "View",
    icon: Smartphone,
    inPreview: true,
    run: toggleDivKitFrame,
  },
  coverCard: { label: "Write the missing fallbacks", group: "Card", icon: WandSparkles, run: cover },
  writeFallback: {
    label: "Write a fallback",
    group: "Edit",
    icon: WandSparkles,
    available: ({ selection }) => selection.length === 1,
    run: writeForSelection,
  },
} satisfies Record<string, Command>;
