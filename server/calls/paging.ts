import type { CheckedCall, Reply } from "@/lib/api/calls";
import type { Paging } from "@/lib/card/connect";
import type { Json } from "@/lib/card/values";
import type { Ask, Plan } from "@/lib/connect/plan";
import { partAt } from "../connectors/client";
import { invalidAt } from "../http/errors";

type Page = CheckedCall["page"];

function numberOf({ by, first = by === "offset" ? 0 : 1 }: Paging, page: Page): number {
  const number = Number(page ?? first);
  if (Number.isSafeInteger(number) && number >= first) return number;
  throw invalidAt("page", "Pass the next of the page before.");
}

/** The request with its page and its search. An app can set either only where the card has it. */
export function withPage(
  ask: Ask,
  { kind, paging, searchParam }: Plan,
  { page, search = "" }: CheckedCall,
): Ask {
  const query = { ...ask.query };
  if (paging)
    query[paging.param || "page"] = paging.by === "cursor" ? (page ?? null) : numberOf(paging, page);
  if (kind === "picker") query[searchParam || "q"] = search;
  return { ...ask, query };
}

function nextOf(paging: Paging, page: Page, whole: Json, items: Json[]): Reply["next"] {
  if (paging.by !== "cursor")
    return items.length === 0
      ? undefined
      : numberOf(paging, page) + (paging.by === "offset" ? items.length : 1);
  const cursor = partAt(whole, paging.next);
  // A service that repeats its cursor would be asked for ever.
  const usable =
    (typeof cursor === "string" || typeof cursor === "number") && cursor !== "" && cursor !== page;
  return usable ? cursor : undefined;
}

/** What an app gets of a reply. */
export function replyOf({ pick, paging }: Plan, { page }: CheckedCall, whole: Json): Reply {
  const result = partAt(whole, pick) ?? null;
  return { result, next: paging && Array.isArray(result) ? nextOf(paging, page, whole, result) : undefined };
}
