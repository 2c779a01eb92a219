import type { Warning } from "../audit/warning";
import type { Card } from "../card/card";
import { quote } from "../card/problem";
import { nearest } from "../card/suggest";
import { lineage, placeOf } from "../edit/locate";
import { renamed } from "../expression/pieces";
import type { Attribute } from "./attribute";
import { namesInScope, type Name } from "./names";
import { isPersonal, readsOf, type Read } from "./reads";
import { rewriting } from "./rewrite";

const MOST_TYPOS = 50;
const MOST_SCOPES = 200;
const OUTCOMES = new Set<unknown>(["onSuccess", "onError", "onResult"]);

function isKnown(path: string, names: Name[]): boolean {
  // An unknown parameter blocks publishing already, and only the app knows what it shares.
  if (/^(?:params|host)(?:\.|$)/.test(path) || path === "client.language") return true;
  const hasInner = (outer: string): boolean => names.some((name) => name.path.startsWith(`${outer}.`));
  // Actions give the state new keys, and a value of unknown shape may hold anything.
  const isOpen = ({ path: outer, type, group }: Name): boolean =>
    group === "State" ||
    ((type === "any" || type === "list") && !hasInner(outer)) ||
    (type === "list" && path === `${outer}.length`);
  return (
    hasInner(path) ||
    names.some((name) => name.path === path || (path.startsWith(`${name.path}.`) && isOpen(name)))
  );
}

/** Only the part that differs counts, or every short name under `user` would be near every other. */
function meant(path: string, names: Name[]): string | undefined {
  const paths = names.map((name) => name.path);
  const leafOf = (text: string): string => text.slice(text.lastIndexOf(".") + 1);
  const parent = path.slice(0, -leafOf(path).length);
  const sibling = nearest(
    leafOf(path),
    paths.filter((other) => other === parent + leafOf(other)).map(leafOf),
  );
  if (sibling) return parent + sibling;
  const namesakes = paths.filter((other) => leafOf(other).toLowerCase() === leafOf(path).toLowerCase());
  return nearest(path, namesakes) ?? (path.split(".").length <= 2 ? namesakes[0] : undefined);
}

function warningOf(card: Card, { node, written, path }: Read, guess: string | undefined): Warning {
  const cause = isPersonal(path)
    ? "is not among the attributes, nor in any sample"
    : "is not a name that can be read here";
  return {
    kind: "typo",
    node: node ?? card.root.id,
    about: written,
    message: `${quote(written)} ${cause}.${guess ? ` Did you mean ${quote(guess)}?` : ""}`,
    fixes: guess
      ? [
          {
            label: `Use ${guess}`,
            operations: rewriting(card, node, written, (old) => renamed(old, written, guess)),
          },
        ]
      : [],
  };
}

/** Names that nothing declares. They are only warnings, since an app may send more than the registry lists. */
export function findTypos(card: Card, registry: readonly Attribute[]): Warning[] {
  const warnings = new Map<string, Warning>();
  const scopes = new Map<string | undefined, Name[]>();
  const sound = new Set<string>();
  for (const read of readsOf(card)) {
    const key = `${read.node} ${read.written}`;
    if (sound.has(read.written) || warnings.has(key) || warnings.size >= MOST_TYPOS) continue;
    // What an action hands on is known only to the service or the screen that it asked.
    if (/^result\b/.test(read.written) && read.at.some((step) => OUTCOMES.has(step))) continue;
    // Listing names is the slow part, and they change only at a few kinds of node.
    const scope = lineage(placeOf(card, read.node)).find(
      ({ node, slot, parent }) =>
        node.repeat ??
        node.state ??
        slot ??
        (!parent || node.type === "form" || parent.node.type === "remote"),
    )?.node.id;
    if (!scopes.has(scope) && scopes.size < MOST_SCOPES)
      scopes.set(scope, namesInScope(card, scope, registry));
    const names = scopes.get(scope);
    if (!names) continue;
    const path = read.written.replace(/\.\d+(?=\.|$)/g, ".0");
    if (!isKnown(path, names)) warnings.set(key, warningOf(card, read, meant(read.written, names)));
    else if (isPersonal(path)) sound.add(read.written);
  }
  return [...warnings.values()];
}
