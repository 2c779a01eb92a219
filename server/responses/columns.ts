import type { ResponseColumn } from "@/lib/api/responses";
import type { Card, CardNode } from "@/lib/card/card";
import { expandCard } from "@/lib/card/expand";
import { rootsOf } from "@/lib/card/screens";
import { branchesOf } from "@/lib/card/tree";
import { isField, nameOfField, optionsOf, type FieldRule, type Option } from "@/lib/form/rule";
import type { Queries } from "../db/client";

/** Older versions than these only lose their labels. */
const MOST_VERSIONS = 30;

/** One form of a card, across its versions. */
export interface FormId {
  cardId: string;
  form: string;
}

function fieldsOf(node: CardNode, wanted: string, around = ""): FieldRule[] {
  const form = node.type === "form" ? node.id : around;
  const own = isField(node) && form === wanted ? [node as FieldRule] : [];
  return [...own, ...branchesOf(node).flatMap((branch) => fieldsOf(branch, wanted, form))];
}

/** A rating's options are its stars, the most first. */
function choicesOf(field: FieldRule): Option[] {
  if (field.type !== "rating") return optionsOf(field);
  const length = typeof field.max === "number" ? field.max : 5;
  return Array.from({ length }, (_, index) => ({ value: length - index, text: String(length - index) }));
}

/** Labels come from the versions, never from a delivery, whose texts a caller can fill in. */
export async function columnsOf(db: Queries, { cardId, form }: FormId): Promise<ResponseColumn[]> {
  const found = await db.$queryRaw<{ name: string; version: number }[]>`
    SELECT DISTINCT jsonb_object_keys(answers) AS name, version FROM "Response"
    WHERE "cardId" = ${cardId} AND form = ${form} ORDER BY name`;
  const names = new Set(found.map(({ name }) => name));
  const versions = await db.version.findMany({
    where: { cardId, number: { in: [...new Set(found.map(({ version }) => version))] } },
    orderBy: { number: "desc" },
    take: MOST_VERSIONS,
  });
  const columns = new Map<string, ResponseColumn>();
  for (const { source, snapshot } of versions) {
    const card = expandCard(JSON.parse(source) as Card, JSON.parse(snapshot).blocks);
    for (const field of rootsOf(card).flatMap(([root]) => fieldsOf(root, form))) {
      const name = nameOfField(field);
      const column = columns.get(name) ?? { name, label: field.label || name, type: field.type, options: [] };
      const known = new Set(column.options.map(({ value }) => value));
      column.options.push(...choicesOf(field).filter(({ value }) => !known.has(value)));
      if (names.has(name)) columns.set(name, column);
    }
  }
  const others = [...names].filter((name) => !columns.has(name));
  return [...columns.values(), ...others.map((name) => ({ name, label: name, options: [] }))];
}
