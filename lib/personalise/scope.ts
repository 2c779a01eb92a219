import type { Card } from "../card/card";
import { sampleReplies } from "../card/expand";
import { defaultsOf } from "../card/params";
import { localeOf, type Request } from "../card/request";
import { screenAsCard } from "../card/screens";
import { initialForm } from "../edit/fields";
import { lineage, placeOf } from "../edit/locate";
import { evaluate, type Scope } from "../expression/evaluate";
import { soleExpression } from "../expression/pieces";
import { ExpressionError, type Expression } from "../expression/tree";
import { member } from "../expression/values";
import { repeatsAround } from "./reads";
import { replyAt, type Reply } from "./reply";

function attempt(expression: Expression, scope: Scope): unknown {
  try {
    return evaluate(expression, scope);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

/** What a node reads for a request, with initial values, sample replies and each list's first item. */
export function scopeAt(card: Card, node: string | undefined, request: Request, reply?: Reply): Scope {
  const place = placeOf(card, node);
  const states = lineage(place).map((above) => above.node.state);
  let scope: Scope = {
    sources: sampleReplies(card),
    ...request,
    client: { ...request.client, locale: localeOf(card, request) },
    params: defaultsOf(screenAsCard(card, place?.screen).params),
    state: Object.assign({}, card.state, ...states.toReversed()),
    form: initialForm(card, place),
  };
  for (const repeated of repeatsAround(place).toReversed()) {
    const { as = "item", each } = repeated.node.repeat ?? {};
    const list = soleExpression(each);
    const items = list ? attempt(list, { ...scope, result: replyAt(repeated)?.sample }) : each;
    scope = { ...scope, [as]: member(items, 0), index: 0 };
  }
  return { ...scope, result: (reply ?? replyAt(place))?.sample };
}

/** What an expression gives there. */
export function previewAt(expression: Expression, ...where: Parameters<typeof scopeAt>): unknown {
  return attempt(expression, scopeAt(...where));
}
