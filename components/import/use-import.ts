import { useEffect, useState } from "react";
import { decodeText, FILE_LIMIT } from "@/lib/card/read";
import type { Imported, ImportOptions } from "@/lib/formats/import";
import { messageOf } from "../api";

/** What is being imported: a file, or a text that was pasted. */
export type Origin = File | string;

/** Long enough for typing to go on, and for "Reading…" to be drawn before a large file holds the page. */
const PAUSE_MS = 150;

async function run(origin: Origin, options: ImportOptions): Promise<Imported> {
  try {
    if (typeof origin !== "string" && origin.size > FILE_LIMIT.bytes) throw new Error(FILE_LIMIT.message);
    const text = typeof origin === "string" ? origin : decodeText(new Uint8Array(await origin.arrayBuffer()));
    const { importText } = await import("@/lib/formats/import").catch(() => {
      throw new Error("The importers could not be loaded. Check your connection, and reload the page.");
    });
    return importText(text, options);
  } catch (error) {
    return { ok: false, problems: [{ path: "", message: messageOf(error) }] };
  }
}

/** The latest result, which stays while the next is being worked out. An empty text has none. */
export function useImport(
  origin: Origin,
  { from, frame }: ImportOptions,
): { result?: Imported; busy: boolean } {
  const [done, setDone] = useState<ImportOptions & { origin: Origin; result: Imported }>();
  const isEmpty = typeof origin === "string" && origin.trim() === "";
  useEffect(() => {
    if (isEmpty) return undefined;
    let wanted = true;
    const timer = setTimeout(async () => {
      const result = await run(origin, { from, frame });
      if (wanted) setDone({ origin, from, frame, result });
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [origin, from, frame, isEmpty]);
  if (isEmpty) return { busy: false };
  return {
    result: done?.result,
    busy: done?.origin !== origin || done.from !== from || done.frame !== frame,
  };
}
