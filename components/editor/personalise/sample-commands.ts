import { UserRound, UserRoundPlus } from "lucide-react";
import type { Sample } from "@/lib/card/samples";
import { LONG, MISSING } from "@/lib/personalise/samples";
import type { Command } from "../commands/command";
import { sampleIndexOf } from "../store/request";
import type { EditorStore } from "../store/store";

/** Adds a sample to the card, and shows it. */
export function addSample(store: EditorStore, sample?: Sample): void {
  const { card, edit } = store.getState();
  const samples = card.samples ?? [];
  const value = [...samples, sample ?? { name: `Sample ${samples.length + 1}` }];
  if (!edit({ type: "setCard", path: ["samples"], value }))
    store.setState({ sample: samples.length, paletteTab: "data" });
}

export const SAMPLE_COMMANDS = {
  addSample: { label: "Add a sample", group: "Card", icon: UserRoundPlus, run: (store) => addSample(store) },
  editSamples: {
    label: "Edit samples",
    group: "Card",
    run: (store) => store.setState({ paletteTab: "data" }),
  },
  nextSample: {
    label: "Show the next sample",
    group: "View",
    inPreview: true,
    icon: UserRound,
    run(store) {
      const state = store.getState();
      const order = [...(state.card.samples?.length ? state.card.samples.keys() : [0]), LONG, MISSING];
      store.setState({ sample: order[(order.indexOf(sampleIndexOf(state)) + 1) % order.length] });
    },
  },
} satisfies Record<string, Command>;
