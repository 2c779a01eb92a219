import * as z from "zod";

export const problemSchema = z.object({
  path: z.string().describe("Where the problem is, such as root.children[0].text."),
  node: z.string().optional().describe("The id of the node that has it."),
  message: z.string(),
  needs: z.int().optional().describe("The schema version that the card would have to target."),
  limit: z.enum(["nodes", "depth", "bytes"]).optional().describe("The limit that the card is past."),
});

export type Problem = z.infer<typeof problemSchema>;
export type Path = readonly (string | number)[];

/** A problem that knows its place inside a value, but not yet inside the card. */
export interface Fault {
  path: Path;
  message: string;
}

export function formatPath(path: Path): string {
  return path
    .map((step, index) => {
      if (typeof step === "number") return `[${step}]`;
      if (!/^[\w$-]{1,60}$/.test(step)) return `[${JSON.stringify(shorten(step))}]`;
      return index === 0 ? step : `.${step}`;
    })
    .join("");
}

export function parsePath(text: string): Path {
  const steps = text.matchAll(/\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]|([\w$-]+)/g);
  return Array.from(
    steps,
    ([, index, quoted, name]) => name ?? (JSON.parse(index ?? quoted ?? "") as string | number),
  );
}

function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function quote(text: string): string {
  return `“${shorten(text)}”`;
}
