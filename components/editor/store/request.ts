import type { Card } from "@/lib/card/card";
import { sampleReplies } from "@/lib/card/expand";
import type { Request } from "@/lib/card/request";
import type { Sample } from "@/lib/card/samples";
import { isEqual } from "@/lib/card/values";
import { LONG, longSample, MISSING, MISSING_SAMPLE } from "@/lib/personalise/samples";
import { libraryNow } from "../../library/use-library";
import { useEditor } from "./context";
import type { EditorState } from "./store";

const longs = new WeakMap<Card, { inputs: unknown[]; sample: Sample }>();
let lastLong: Sample | undefined;

/** It is made anew after each edit, but stays the same object for as long as it comes out the same. */
function longSampleOf({ card, attributes }: EditorState): Sample {
  const { blocks } = libraryNow();
  const known = longs.get(card);
  if (known && known.inputs[0] === blocks && known.inputs[1] === attributes) return known.sample;
  const made = longSample(card, blocks, attributes ?? []);
  if (!lastLong || !isEqual(made, lastLong)) lastLong = made;
  longs.set(card, { inputs: [blocks, attributes], sample: lastLong });
  return lastLong;
}

/** The chosen sample, or the first where that has been deleted. */
export function sampleIndexOf({ card, sample }: EditorState): number {
  return sample < (card.samples?.length ?? 0) ? sample : 0;
}

export function sampleOf(state: EditorState): Sample | undefined {
  const index = sampleIndexOf(state);
  return index === LONG
    ? longSampleOf(state)
    : index === MISSING
      ? MISSING_SAMPLE
      : state.card.samples?.[index];
}

let latest: { inputs: unknown[]; request: Request } | undefined;

/** Who the canvas draws the card for. It stays the same object until that changes, since resolving is remembered by it. */
export function requestOf(state: EditorState): Request {
  const { locale } = state;
  const chosen = sampleOf(state);
  const inputs = [chosen, locale, state.card.sources];
  if (!latest?.inputs.every((input, index) => input === inputs[index])) {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    latest = {
      inputs,
      request: {
        user: chosen?.user,
        data: chosen?.data,
        sources: sampleReplies(state.card),
        client: { locale, timeZone },
        now: new Date().toISOString(),
      },
    };
  }
  return latest.request;
}

export function useRequest(): Request {
  return useEditor(requestOf);
}
