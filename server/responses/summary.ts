import type { FormSummary, ResponseColumn, Tally } from "@/lib/api/responses";
import type { Json } from "@/lib/card/values";
import { answerText } from "@/lib/form/answer";
import { findCard } from "../cards/service";
import type { Queries } from "../db/client";
import { columnsOf, type FormId } from "./columns";

const TALLIED = new Set<unknown>(["rating", "select", "radio", "checkbox", "switch"]);
/** Options that come from data can be anything. */
const MOST_CHOICES = 50;

export async function summaryOf(db: Queries, form: FormId): Promise<FormSummary> {
  const { name: cardName } = await findCard(db, form.cardId);
  const columns = await columnsOf(db, form);
  const tallies: Tally[] = [];
  for (const column of columns) if (TALLIED.has(column.type)) tallies.push(await tallyOf(db, form, column));
  return { cardName, count: await db.response.count({ where: form }), columns, tallies };
}

async function tallyOf(
  db: Queries,
  { cardId, form }: FormId,
  { name, type, options }: ResponseColumn,
): Promise<Tally> {
  const rows = await db.$queryRaw<{ json: string; count: number; answered: number }[]>`
    WITH given AS (
      SELECT answers -> ${name}::text AS answer FROM "Response"
      WHERE "cardId" = ${cardId} AND form = ${form} AND answers -> ${name}::text <> 'null'
    )
    SELECT choice::text AS json, count(*)::int AS count, (SELECT count(*)::int FROM given) AS answered
    FROM given, jsonb_array_elements(
      CASE jsonb_typeof(answer) WHEN 'array' THEN answer ELSE jsonb_build_array(answer) END
    ) AS choice
    GROUP BY choice ORDER BY count DESC, choice LIMIT ${MOST_CHOICES}`;
  const offered =
    type === "checkbox" || type === "switch" ? [true, false] : options.map(({ value }) => value);
  const counts = new Map<Json, number>(
    offered.length <= MOST_CHOICES ? offered.map((value) => [value, 0]) : [],
  );
  for (const { json, count } of rows) counts.set(JSON.parse(json), count);
  return {
    name,
    answered: rows[0]?.answered ?? 0,
    average: type === "rating" ? averageOf(counts) : undefined,
    choices: [...counts].map(([value, count]) => ({ text: answerText(value, options), count })),
  };
}

/** In an older version the field may have been of another type, so only numbers count. */
function averageOf(counts: Map<Json, number>): number | undefined {
  let [sum, total] = [0, 0];
  for (const [value, count] of counts)
    if (typeof value === "number") [sum, total] = [sum + value * count, total + count];
  return total > 0 ? sum / total : undefined;
}
