import { actionsIn } from "../card/action-lists";
import type { Card } from "../card/card";
import type { Source } from "../card/connect";
import type { Blocks } from "../card/expanded";
import { formatPath, quote } from "../card/problem";
import { pathsReadBy } from "../card/schema-version";
import { rootOf } from "../card/screens";
import { requestsIn } from "../connect/uses";
import { fieldsInScope, fieldsOfForm, formAround } from "../edit/fields";
import { isFallback, lineage, placeOf, placesIn, positionAtEnd } from "../edit/locate";
import { screenLabel, screenLinks } from "../edit/screens";
import { SUBMIT_BUTTON } from "../edit/starter";
import { isField, nameOfField } from "../form/rule";
import { readsOf } from "../personalise/reads";
import type { Warning } from "./warning";

/** The names in a request that anyone with the client key could forge. */
export function unverifiedIn({ path, query, body }: Source): string[] {
  const names = pathsReadBy({ path, query, body }).map((steps) => steps.join("."));
  return [...new Set(names)].filter((name) => /^(?:user|data)\b/.test(name) && name !== "user.id");
}

export function describeUnverified(names: string[]): string {
  const listed = new Intl.ListFormat("en-GB").format(names);
  return `Anyone can forge ${listed}, so the service must not trust ${names.length > 1 ? "them" : "it"}. Only user.id is verified.`;
}

function unverifiedRequests(card: Card): Warning[] {
  return requestsIn(card).flatMap(({ request, path, node }): Warning[] => {
    const names = request.connector ? unverifiedIn(request) : [];
    if (names.length === 0) return [];
    const subject =
      path[0] === "sources"
        ? `The source ${quote(String(path[1]))}`
        : `Its request to ${quote(request.connector ?? "")}`;
    const message = `${subject} sends what the app claims. ${describeUnverified(names)}`;
    return [{ kind: "unverified", node: node ?? card.root.id, about: formatPath(path), message, fixes: [] }];
  });
}

/** Forms whose answers go nowhere: nothing submits them, and no action or request reads them. */
function unsentForms(card: Card): Warning[] {
  const places = [...placesIn(card).values()].filter((place) => !lineage(place).some(isFallback));
  const used = new Set<string | undefined>();
  for (const place of [undefined, ...places]) {
    // A block may hold the button.
    if (place?.node.type === "block") used.add(formAround(place));
    for (const [action] of actionsIn(place?.node ?? card))
      if (action.type === "submit") used.add(action.target ?? formAround(place));
  }
  for (const { written, node, at } of readsOf(card)) {
    const [root, name] = written.split(".");
    const place = placeOf(card, node);
    // One field that shows or labels another is no use of the answers.
    if (root !== "form" || (place && isField(place.node) && at.length === 1)) continue;
    for (const field of fieldsInScope(card, place))
      if (name === undefined || nameOfField(field) === name) used.add(formAround(placeOf(card, field.id)));
  }
  return places
    .filter(
      ({ node }) => node.type === "form" && !used.has(node.id) && fieldsOfForm(card, node.id).length > 0,
    )
    .map(({ node }) => ({
      kind: "unsent",
      node: node.id,
      message: "Nothing submits this form, so its answers go nowhere.",
      fixes: [
        {
          label: "Add a button",
          operations: [{ type: "insert", nodes: [SUBMIT_BUTTON], at: positionAtEnd(node) }],
        },
      ],
    }));
}

function unopenedScreens(card: Card, blocks: Blocks): Warning[] {
  return screenLinks(card, blocks).unopened.map((name) => ({
    kind: "unopened",
    node: rootOf(card, name).id,
    message: `Nothing opens the screen ${quote(screenLabel(name))}. Give a button the action “Open a screen”.`,
    fixes: [],
  }));
}

/** What is wrong with a card's screens, forms and requests, as far as it shows without drawing them. */
export function checkFlows(card: Card, blocks: Blocks): Warning[] {
  if (card.schemaVersion < 3 && !card.sources) return [];
  return [...unopenedScreens(card, blocks), ...unsentForms(card), ...unverifiedRequests(card)];
}
