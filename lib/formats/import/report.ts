import * as z from "zod";

export const importNoteSchema = z.object({
  path: z.string().describe("The place in the file, such as card.states[0].div."),
  kind: z.enum(["approximated", "left out"]),
  message: z.string(),
});

export type ImportNote = z.infer<typeof importNoteSchema>;

const MOST_NOTES = 2000;

/** What an import changed. A template that is used many times is reported once. */
export class Report {
  private readonly notes = new Map<string, ImportNote>();
  private unlisted = 0;

  /** The path is worked out only for a note that is listed. */
  add(kind: ImportNote["kind"], place: { path: string }, message: string): void {
    if (this.notes.size >= MOST_NOTES) return void (this.unlisted += 1);
    const { path } = place;
    this.notes.set(`${path} ${message}`, { path, kind, message });
  }

  list(): ImportNote[] {
    const message = `${this.unlisted.toLocaleString("en")} more notes are not listed.`;
    return [
      ...this.notes.values(),
      ...(this.unlisted ? [{ path: "", kind: "left out" as const, message }] : []),
    ];
  }
}
