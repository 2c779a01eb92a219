import type { Request } from "@/lib/card/request";
import { useEditor } from "./context";
import type { EditorState } from "./store";

let latest: { inputs: unknown[]; request: Request } | undefined;

/** Who the canvas draws the card for. It stays the same object until that changes, since resolving is remembered by it. */
export function requestOf({ card, sample, locale }: EditorState): Request {
  const chosen = card.samples?.[sample] ?? card.samples?.[0];
  const inputs = [chosen, locale];
  if (!latest?.inputs.every((input, index) => input === inputs[index])) {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    latest = {
      inputs,
      request: {
        user: chosen?.user,
        data: chosen?.data,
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
