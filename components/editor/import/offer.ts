import { parseCard } from "@/lib/card/parse";
import { readJson, withEnvelope } from "@/lib/card/read";
import type { EditorStore } from "../store/store";

/** What was pasted, if it is JSON but neither a card nor nodes. Telling that needs no importer. */
export function strangeJson(text: string): object | undefined {
  const read = readJson(text);
  if (!read.ok || typeof read.value !== "object" || !read.value) return undefined;
  return [read.value].flat().every((value) => parseCard(withEnvelope(value)).ok) ? undefined : read.value;
}

/** Opens the import dialog if pasted JSON is in another format, and says whether it did. */
export async function offerImport(
  store: EditorStore,
  json: object,
  offer: { text: string; onTaken?: () => void },
): Promise<boolean> {
  const detector = await import("@/lib/formats/import/detect").catch(() => undefined);
  if ((detector?.detectFormat(json) ?? "cardstock") === "cardstock") return false;
  store.setState({ dialog: "import", offeredImport: offer });
  return true;
}
