import type { ResponseColumn, ResponseRecord } from "@/lib/api/responses";
import { own } from "@/lib/card/values";
import { answerText } from "@/lib/form/answer";
import { writeRows, type Cell } from "@/lib/formats/csv/rows";
import type { Queries } from "../db/client";
import type { FormId } from "./columns";
import { listResponses } from "./service";

export const BATCH = 500;

function rowOf(response: ResponseRecord, columns: ResponseColumn[]): Cell[] {
  const { id, createdAt, userId, verified, campaignName, variant, version, answers } = response;
  const cells = columns.map(({ name, type, options }) => {
    const value = own(answers, name);
    const isAmount = typeof value === "number" && type !== "select" && type !== "radio";
    return isAmount ? value : answerText(value, options);
  });
  return [
    createdAt,
    ...cells,
    userId ?? "",
    verified ? "yes" : "no",
    campaignName ?? "",
    variant,
    version,
    id,
  ];
}

/** The file, newest first, a batch at a time. */
export async function* responsesCsv(
  db: Queries,
  form: FormId,
  columns: ResponseColumn[],
): AsyncGenerator<string> {
  const titles = columns.map(({ name, label }) =>
    columns.some((other) => other.label === label && other.name !== name) ? `${label} (${name})` : label,
  );
  yield writeRows([
    ["Time", ...titles, "User id", "Verified", "Campaign", "Variant", "Version", "Response id"],
  ]);
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await listResponses(db, form, { cursor, limit: BATCH });
    // Only the start of the file has a byte-order mark.
    if (items.length > 0) yield writeRows(items.map((item) => rowOf(item, columns))).slice(1);
    cursor = nextCursor ?? undefined;
  } while (cursor);
}
