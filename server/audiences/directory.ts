import { formatPath } from "@/lib/card/problem";
import { labelOfPath } from "@/lib/expression/describe";
import { listsIn, savedIn, type Audience } from "@/lib/targeting/audience";
import { audienceFaults } from "@/lib/targeting/check";
import type { Directory } from "@/lib/targeting/match";
import type { Queries } from "../db/client";
import { refusal } from "../http/errors";

export interface StoredDirectory extends Directory {
  lists: Map<string, { name: string; revision: number; ids?: ReadonlySet<string> }>;
}

/** All that audiences can refer to, without the lists' ids. */
export async function loadDirectory(db: Queries): Promise<StoredDirectory> {
  const attributes = await db.attribute.findMany();
  const saved = await db.savedAudience.findMany();
  const lists = await db.userList.findMany({ select: { id: true, name: true, revision: true } });
  return {
    attributes: attributes.map(({ key, type, label }) => ({ key, type, label: label || labelOfPath(key) })),
    saved: new Map(saved.map(({ id, name, audience }) => [id, { name, audience: JSON.parse(audience) }])),
    lists: new Map(lists.map(({ id, ...list }) => [id, list])),
  };
}

/** Fills in the ids of the lists that these audiences reach. Lists can be large, so unchanged ones are reused. */
export async function loadLists(
  db: Queries,
  { saved, lists }: StoredDirectory,
  audiences: Audience[],
  previous: StoredDirectory,
): Promise<void> {
  const reached = new Set(audiences);
  for (const audience of reached) {
    for (const inner of savedIn(audience).flatMap((id) => saved.get(id) ?? [])) reached.add(inner.audience);
  }
  for (const id of new Set([...reached].flatMap(listsIn))) {
    const [list, known] = [lists.get(id), previous.lists.get(id)];
    if (!list) continue;
    list.ids =
      (known?.revision === list.revision && known.ids) ||
      new Set((await db.userList.findUniqueOrThrow({ where: { id } })).ids.split("\n"));
  }
}

export async function checkAudience(db: Queries, audience: Audience): Promise<void> {
  const problems = audienceFaults(audience, await loadDirectory(db), ["audience"]).map(
    ({ path, message }) => ({
      path: formatPath(path),
      message,
    }),
  );
  if (problems.length > 0) throw refusal("invalid", "The audience is not valid.", problems);
}
