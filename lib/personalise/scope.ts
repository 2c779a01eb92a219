import type { Card } from "../card/card";
import { defaultsOf } from "../card/params";
import { localeOf, type Request } from "../card/request";
import { lineage, placeOf } from "../edit/locate";
import { evaluate, type Scope } from "../expression/evaluate";
import { soleExpression } from "../expression/pieces";
import { ExpressionError, type Expression } from "../expression/tree";
import { member } from "../expression/values";
import { repeatsAround } from "./reads";

/** What an expression at a node gives for a request, with the initial state and each list's first item. */
export function previewAt(
  expression: Expression,
  card: Card,
  node: string | undefined,
  request: Request,
): unknown {
  const place = placeOf(card.root, node);
  const states = lineage(place).map((above) => above.node.state);
  let scope: Scope = {
    ...request,
    client: { ...request.client, locale: localeOf(card, request) },
    params: defaultsOf(card.params),
    state: Object.assign({}, card.state, ...states.toReversed()),
  };
  try {
    for (const { node: repeated } of repeatsAround(place).toReversed()) {
      const { as = "item", each } = repeated.repeat ?? {};
      const list = soleExpression(each);
      scope = { ...scope, [as]: member(list ? evaluate(list, scope) : each, 0), index: 0 };
    }
    return evaluate(expression, scope);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}
