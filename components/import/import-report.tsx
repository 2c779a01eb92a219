import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import type { ImportNote } from "@/lib/formats/import/report";
import { Badge } from "../ui/badge";

/** Notes that say the same are one row with all of their places. What is lost comes first. */
function grouped(notes: ImportNote[]): (ImportNote & { paths: string[] })[] {
  const groups = new Map<string, ImportNote & { paths: string[] }>();
  for (const note of notes) {
    const group = groups.get(note.message) ?? { ...note, paths: [] };
    if (note.path) group.paths.push(note.path);
    groups.set(note.message, group);
  }
  return [...groups.values()].sort((a, b) => Number(b.kind === "left out") - Number(a.kind === "left out"));
}

function Places({ paths }: { paths: string[] }): ReactNode {
  const list = paths.map((path) => (
    <code key={path} className="block font-mono text-[11px] leading-4">
      {path}
    </code>
  ));
  if (paths.length < 2) return list;
  return (
    <details>
      <summary className="w-fit cursor-pointer py-1">{paths.length} places</summary>
      {list}
    </details>
  );
}

export function ImportReport({ notes }: { notes: ImportNote[] }): ReactNode {
  if (notes.length === 0) {
    return (
      <p className="flex items-center gap-2 rounded-lg bg-green-50 px-3 py-2 text-sm text-green-800">
        <CircleCheck size={15} /> Nothing was approximated or left out.
      </p>
    );
  }
  return (
    <>
      <h3 className="text-sm font-medium">What changed on the way</h3>
      <ul
        aria-label="Import report"
        tabIndex={0}
        className="-mt-1.5 min-h-0 divide-y overflow-y-auto rounded-lg border"
      >
        {grouped(notes).map(({ kind, message, paths }) => (
          <li
            key={message}
            className="grid grid-cols-[104px_1fr] items-start justify-items-start gap-2 px-3 py-2 text-sm"
          >
            <Badge tone={kind === "left out" ? "warning" : "neutral"}>
              {kind === "left out" ? "Left out" : "Approximated"}
            </Badge>
            <div className="min-w-0 wrap-anywhere">
              {message}
              <div className="mt-0.5 text-xs text-muted">
                <Places paths={paths} />
              </div>
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}
