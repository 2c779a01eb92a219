import type { Fix, Warning } from "../audit/warning";
import { blocksReachedFrom } from "../card/blocks";
import type { Card } from "../card/card";
import { expandForRequest, sampleReplies, type Blocks, type Expanded } from "../card/expand";
import { quote } from "../card/problem";
import type { Request } from "../card/request";
import { isConditionAt, isTextAt, isUrlAt } from "../card/templates";
import { own, valueAt } from "../card/values";
import { lineage, placeOf, placesIn } from "../edit/locate";
import { applyOperations, type Operation } from "../edit/operation";
import type { Labeller } from "../expression/describe";
import { soleExpression } from "../expression/pieces";
import { pathsIn, type Expression } from "../expression/tree";
import { isMissing } from "../expression/values";
import { guessValue, toChip } from "./chip";
import { ownerOf } from "./owner";
import { groupReads, isPersonal, readsOf, type Read } from "./reads";
import { rewriting } from "./rewrite";
import { printRules } from "./rules";
import { MISSING, MISSING_SAMPLE } from "./samples";

/** A value that a request lacks, or has in a form that will not do. */
export interface Lack {
  node: string;
  wanted: string;
  /** Why it will not do, where it is there. */
  fault?: string;
  /** It costs an item of a list, and not the whole card. */
  inItem: boolean;
}

/** What keeps the card, or some of its items, from a request. */
export function lacksOf(card: Card, blocks: Blocks, request: Request): Lack[] {
  const sources = sampleReplies(card);
  const { root, screens = {}, faults } = expandForRequest(card, blocks, { sources, ...request }, () => true);
  const lacks: Lack[] = [];
  const visit = ({
    id,
    key,
    faults: found = [],
    children = [],
  }: Pick<Expanded, "id" | "key" | "faults" | "children">): void => {
    for (const { wanted, message } of found) {
      // Every app says what it is, though no sample does. Nor does a sample of a person hold a source's reply.
      if (wanted === undefined || /^(?:client|sources)\./.test(wanted)) continue;
      const node = key === undefined ? id : (ownerOf(card, key)?.id ?? id);
      const absent = /^[^\s({]+$/.test(wanted) && isMissing(valueAt(request, wanted.split(".")));
      lacks.push({
        node,
        wanted,
        fault: absent ? undefined : message,
        inItem: /\/\d+(?:\/|$)/.test(key ?? ""),
      });
    }
    children.forEach(visit);
  };
  visit({ id: card.root.id, faults, children: root && [root] });
  for (const screen of Object.values(screens)) visit(screen.root);
  return lacks;
}

/** Whether a condition around a read tests the same name, as in "show only if First name has a value". */
function isGuarded(card: Card, read: Read, testsByNode: Map<string | undefined, Read[]>): boolean {
  const above = lineage(placeOf(card, read.node)).map(({ node }) => node.id);
  const tests = [undefined, ...above].flatMap((id) => testsByNode.get(id) ?? []);
  return tests.some(({ path, node, at }) => {
    if (!`${read.path}.`.startsWith(`${path}.`)) return false;
    if (at[0] === "visible") return above.includes(node ?? "");
    const covered = isConditionAt(at) ? at.slice(0, -1) : at;
    return node === read.node && covered.every((step, index) => read.at[index] === step);
  });
}

function neededBy(card: Card): Read[] {
  const reads = readsOf(card).filter(({ written }) => isPersonal(written));
  const tests = groupReads(
    reads.filter(({ optional, shown }) => optional && !shown),
    ({ node }) => node,
  );
  return reads.filter((read) => !read.optional && !isGuarded(card, read, tests));
}

/** What a request with no values would lack, also in nodes that are only shown to some. */
function lacksOfNobody(card: Card, blocks: Blocks): Lack[] {
  const inBlocks = [...placesIn(card).values()].flatMap(({ node }) =>
    node.type === "block"
      ? [...blocksReachedFrom(node, blocks)]
          .flatMap((id) => own(blocks, id)?.card ?? [])
          .flatMap(neededBy)
          .map((read) => ({ ...read, node: node.id, at: [] }))
      : [],
  );
  return [...neededBy(card), ...inBlocks].map(({ node = card.root.id, written, at }) => ({
    node,
    wanted: written,
    inItem: lineage(placeOf(card, node))
      .slice(at[0] === "repeat" ? 1 : 0)
      .some((place) => place.node.repeat),
  }));
}

/** Why a key that an edit sets would be refused when its expressions fall to their defaults. */
function faultWithout(card: Card, step: Operation): string | undefined {
  const expression = step.type === "set" && !isTextAt(step.path) ? soleExpression(step.value) : undefined;
  const value = expression && toChip(expression).default;
  const applied = value === undefined ? undefined : applyOperations(card, [{ ...step, value } as Operation]);
  return applied?.ok === false ? applied.reason : undefined;
}

function fixesFor(card: Card, { node: id, wanted }: Lack, label: string): Fix[] {
  const reads = readsOf(card).filter(({ node = card.root.id, written }) => node === id && written === wanted);
  const [read] = reads.filter(({ optional }) => !optional);
  if (!read) return [];
  const defaulting = (value: (words: boolean) => Expression): Operation[] =>
    rewriting(card, read.node, wanted, (old, at) =>
      isConditionAt(at) ||
      toChip(old).default !== undefined ||
      !pathsIn(old).some((path) => path.join(".") === wanted)
        ? old
        : { op: "??", args: [old, value(isTextAt(at) || isUrlAt(at))] },
    );
  if (read.at[0] === "repeat")
    return [{ label: "Treat it as empty", operations: defaulting(() => ({ op: "list", args: [] })) }];
  const fixes: Fix[] = [
    {
      label: "Add a default",
      field: `Default for ${label}`,
      placeholder: "What to use in its place",
      answer(text) {
        const operations = defaulting((words) => ({ op: "value", value: words ? text : guessValue(text) }));
        // A colour or a size that is no such thing would withhold the card just the same.
        return operations.map((step) => faultWithout(card, step)).find(Boolean) ?? operations;
      },
    },
  ];
  const place = placeOf(card, id);
  const value = printRules({ match: "all", rules: [{ path: wanted, operator: "set" }] });
  if (place?.parent && place.node.visible === undefined)
    fixes.push({ label: "Hide it for them", operations: [{ type: "set", id, path: ["visible"], value }] });
  return fixes;
}

/**
 * A card whose samples carry a data field is about that field, as a price drop is about its item.
 * Nobody should get it without one, so that is worth knowing but is no fault. Nor is needing a user's id.
 */
function isSubject({ samples = [] }: Card, wanted: string): boolean {
  if (wanted === "user.id") return true;
  return (
    wanted.startsWith("data.") && samples.some((sample) => !isMissing(valueAt(sample, wanted.split("."))))
  );
}

const MOST_LACKS = 100;

/** Who would not get the card. `lacks` are those of each of the card's own samples. */
export function findMissing(card: Card, blocks: Blocks, lacks: Lack[][], labelOf: Labeller): Warning[] {
  const warnings = new Map<string, Warning>();
  const report = (lack: Lack, sample: number): void => {
    const { node, wanted, fault, inItem } = lack;
    const quiet = sample === MISSING ? isSubject(card, wanted) : inItem;
    const key = `${quiet && sample === MISSING ? "" : node} ${wanted}`;
    if (warnings.has(key) || warnings.has(`${node} ${wanted}`) || warnings.size >= MOST_LACKS) return;
    const [label, name] = [labelOf(wanted), quote((card.samples?.[sample] ?? MISSING_SAMPLE).name)];
    const whom = wanted.startsWith("user.") ? "to people" : "for requests";
    const message = fault
      ? `${inItem ? "An item is left out" : "The card is not shown"} for the sample ${name}. ${fault}`
      : `${inItem ? "Items are left out" : `The card is not shown ${whom}`} without ${label}, as in the sample ${name}.`;
    const fixes = fault ? [] : fixesFor(card, lack, label);
    warnings.set(key, { kind: "missing", node, about: wanted, sample, quiet, message, fixes });
  };
  lacks.forEach((ofSample, sample) => ofSample.forEach((lack) => report(lack, sample)));
  for (const lack of lacksOfNobody(card, blocks)) report(lack, MISSING);
  return [...warnings.values()];
}
