import { keyOf, type Edit, type Warning } from "@/lib/audit/warning";
import type { Card, CardNode } from "@/lib/card/card";
import type { Library } from "@/lib/card/library";
import { fallbackOf, mapBranches } from "@/lib/card/tree";
import { lineage, placeOf, placesIn } from "@/lib/edit/locate";
import { applyOperations } from "@/lib/edit/operation";
import { createDesignResolver } from "@/lib/resolve/resolve";
import type { Finding } from "./finding";
import { createPace } from "./pace";
import { createStage } from "./stage";
import { survey, type Setting } from "./survey";

const MOST_LISTED = 100;
/** Trying a fix measures the whole card again, so a larger card gets fewer tries. */
const TRIES = { nodes: 2000, least: 2, most: 40 };

export interface Report {
  /** The first hundred. */
  warnings: Warning[];
  total: number;
}

export interface Auditor {
  /** Rejects once `signal` is aborted. Abort one audit before starting the next, since they share the stages. */
  audit(card: Card, signal: AbortSignal): Promise<Report>;
  dispose(): void;
}

type Examine = (card: Card) => Promise<Map<string, Finding>>;

/** The tree as an app gets it when it needs every fallback. It is the same object if there are none. */
function fallenBack(node: CardNode): CardNode {
  return mapBranches(fallbackOf(node) ?? node, fallenBack);
}

/** Returns a test of whether an edit clears a finding and brings no other. It fails when the tries run out. */
function trials(
  card: Card,
  before: Map<string, Finding>,
  examine: Examine,
): (edit: Edit, finding: Finding) => Promise<boolean> {
  let left = Math.min(TRIES.most, Math.max(TRIES.least, TRIES.nodes / placesIn(card.root).size));
  return async ({ operations }, finding) => {
    const applied = left >= 1 && applyOperations(card, operations);
    if (!applied || !applied.ok || applied.card === card) return false;
    left -= 1;
    const after = await examine(applied.card);
    return !after.has(keyOf(finding)) && [...after.keys()].every((key) => before.has(key));
  };
}

async function report(card: Card, examine: Examine, { library, pace }: Setting): Promise<Report> {
  const findings = await examine(card);
  const clears = trials(card, findings, examine);
  const warnings: Warning[] = [];
  for (const { suggest, ...warning } of [...findings.values()].slice(0, MOST_LISTED)) {
    await pace();
    const [node, ...ancestors] = lineage(placeOf(card.root, warning.node)).map((place) => place.node);
    for (const { certain, ...edit } of (node && suggest?.([node, ...ancestors], library.brand)) ?? []) {
      if (!certain && !(await clears(edit, warning))) continue;
      warning.fixes = [edit];
      break;
    }
    warnings.push(warning);
  }
  return { warnings, total: findings.size };
}

export function createAuditor(library: Library, placements: Setting["placements"]): Auditor {
  const stages = { light: createStage("light"), dark: createStage("dark") };
  const resolve = createDesignResolver({ library, baseUrl: "" });
  return {
    audit(card, signal) {
      const setting = { stages, library, placements, pace: createPace(signal) };
      const examine: Examine = async (subject) => {
        const findings = await survey(resolve(subject), setting);
        const root = fallenBack(subject.root);
        if (root === subject.root) return findings;
        for (const [key, finding] of await survey(resolve({ ...subject, root }), setting))
          if (!findings.has(key)) findings.set(key, finding);
        return findings;
      };
      return report(card, examine, setting);
    },
    dispose: () => Object.values(stages).forEach((stage) => stage.remove()),
  };
}
