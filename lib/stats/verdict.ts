import type { Goal } from "../api/campaigns";
import type { Comparison, Split, VariantResult, Verdict } from "../api/results";
import { MIN_CONVERSIONS } from "./analyse";
import { sumOf } from "./intervals";
import { describeInterval, formatCount, formatPeople, wordsFor } from "./words";

type Judged = Pick<
  VariantResult,
  "key" | "name" | "holdout" | "share" | "users" | "converted" | "comparison"
>;

const STAYS_VALID = "This stays valid however often you check.";

/** What a phase has shown, in words. `over` is whether it has stopped being delivered. */
export function verdictOf(variants: Judged[], split: Split | null, goal: Goal, over: boolean): Verdict {
  const [control, ...others] = variants;
  if (!control || !split)
    return open("not_a_test", "This is not a test", "With one variant there is nothing to compare.");
  if (split.status === "mismatch") return mismatch(variants);

  const having = (outcome: Comparison["outcome"]): Judged[] =>
    others.filter(({ comparison }) => comparison?.outcome === outcome);
  const [best, ...alsoBetter] = having("better").sort(
    (a, b) => b.converted / b.users - a.converted / a.users,
  );
  const worse = having("worse");
  if (best) {
    const rivals = `${list(alsoBetter)} also beat ${baselineOf(control)}, and winners are not tested against each other.`;
    const claim = `It converts ${rangeOf(best)} than ${baselineOf(control)}.`;
    return win(best, goal, [claim, ...(alsoBetter.length > 0 ? [rivals] : [])]);
  }
  const losses = worse.map(
    (arm) => `${subjectOf(arm)} converts ${rangeOf(arm)} than ${baselineOf(control)}.`,
  );
  if (worse.length === others.length)
    return win(control, goal, losses.length > 2 ? ["Every other variant converts worse."] : losses);

  if (having("undecided").length + worse.length > 0) {
    const rest = losses.length > 0 ? "The other differences" : "The differences so far";
    const detail = [...losses, `${rest} could be chance.`].join(" ");
    return open("undecided", over ? "No winner was found" : "No winner yet", detail);
  }
  if (having("no_variance").length > 0) {
    const detail =
      "Everyone in one of the variants converted, so no range can be worked out. Check when the app sends the goal.";
    return open("undecided", "These variants cannot be compared", detail);
  }
  const fewest = Math.min(control.converted, Math.max(...others.map(({ converted }) => converted)));
  const detail = `A comparison needs ${MIN_CONVERSIONS} people to convert on each side, and one side has ${fewest}.`;
  return open("too_early", over ? "Too few conversions to tell" : "Too early to tell", detail);
}

function open(status: Verdict["status"], headline: string, detail: string): Verdict {
  return { status, winner: null, headline, detail };
}

function win(winner: Judged, goal: Goal, sentences: string[]): Verdict {
  const headline = `${subjectOf(winner)} wins on ${wordsFor(goal).plural}`;
  return { status: "winner", winner: winner.key, headline, detail: [...sentences, STAYS_VALID].join(" ") };
}

/** Names the arm that is shortest of its share, since lost impressions are the usual cause. */
function mismatch(variants: Judged[]): Verdict {
  const { name, users, share } = variants.reduce((a, b) => (b.users / b.share < a.users / a.share ? b : a));
  const expected = Math.round(sumOf(variants, "users") * share);
  return open(
    "mismatch",
    "No verdict: traffic does not split as planned",
    `“${name}” has ${formatPeople(users)} where its weight should give it about ${formatCount(expected)}. ` +
      "That is too far off for chance, so the variants may hold different kinds of people. " +
      "Check that the app logs an impression for every variant, a holdout too.",
  );
}

function subjectOf({ name, holdout }: Judged): string {
  return holdout ? "Showing nothing" : `“${name}”`;
}

function baselineOf({ holdout }: Judged): string {
  return holdout ? "showing nothing" : "the control";
}

function rangeOf({ comparison }: Judged): string {
  return describeInterval(comparison?.liftInterval ?? [0, 0]);
}

function list(variants: Judged[]): string {
  return new Intl.ListFormat("en-GB").format(variants.map(({ name }) => `“${name}”`));
}
