import type * as z from "zod";
import { quote, type Fault, type Path } from "./problem";
import { didYouMean } from "./suggest";
import { isRecord, valueAt } from "./values";

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

export interface Subject {
  input: unknown;
  knownKeys: (path: Path) => string[];
  /** Whether the value at a path is an expression, whose result is checked later in its place. */
  isExpression?: (value: unknown, path: Path) => boolean;
}

/** An expression can stand for a single value, but not for a list of actions or a whole style. */
function takesSingleValue(issue: Issue): boolean {
  if (issue.code === "invalid_union") return issue.errors.flat().some(takesSingleValue);
  if (issue.code === "invalid_type") return !["array", "object", "record"].includes(issue.expected);
  return issue.code === "invalid_value" || issue.code === "invalid_format";
}

/** Turns Zod's issues into sentences that name the key, what it takes and what it was given. */
export function explain(issues: Issue[], subject: Subject, base: Path = []): Fault[] {
  const { input, knownKeys, isExpression } = subject;
  const excused = (issue: Issue): boolean => {
    const path = [...base, ...(issue.path as Path)];
    return Boolean(isExpression?.(valueAt(input, path), path)) && takesSingleValue(issue);
  };
  return issues
    .filter((issue) => !excused(issue))
    .slice(0, 20)
    .flatMap((issue): Fault[] => {
      const path = [...base, ...(issue.path as Path)];
      const value = valueAt(input, path);
      if (issue.code === "unrecognized_keys") {
        return issue.keys.slice(0, 20).map((key) => ({
          path: [...path, key],
          message: `${quote(key)} is not a key that can be used here.${didYouMean(key, knownKeys(path))}`,
        }));
      }
      const closest = issue.code === "invalid_union" ? closestBranch(issue.errors, value) : undefined;
      if (closest) return explain(closest, subject, path);
      return [{ path, message: sentence(issue, path, value) }];
    });
}

/** The one branch of a union that the value was plainly meant to be. */
function closestBranch(branches: Issue[][], value: unknown): Issue[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const strangeness = (issues: Issue[]): number => {
    const outer = issues.find(
      (issue) => issue.path.length === 0 && issue.code !== "too_small" && issue.code !== "too_big",
    );
    if (!outer) return 0;
    if (outer.code === "unrecognized_keys") return outer.keys.length;
    return outer.code === "invalid_union" ? Math.min(...outer.errors.map(strangeness)) : Infinity;
  };
  const scores = branches.map(strangeness);
  const best = Math.min(...scores);
  return best === Infinity ? undefined : branches[scores.indexOf(best)];
}

function sentence(issue: Issue, path: Path, value: unknown): string {
  const key = path.findLast((step) => typeof step === "string");
  const subject =
    key === undefined ? "This" : typeof path.at(-1) === "number" ? `Each item of ${quote(key)}` : quote(key);
  const wanted = listOf([...new Set(expectations(issue))]);
  if (value === undefined) return `${subject} is missing. It must be ${wanted}.`;
  if (issue.code === "too_big" || issue.code === "too_small") return `${subject} must be ${wanted}.`;
  const hint = typeof value === "string" ? didYouMean(value, choices(issue)) : "";
  return `${subject} must be ${wanted}, not ${describe(value)}.${hint}`;
}

function choices(issue: Issue): string[] {
  if (issue.code === "invalid_value") return issue.values.map(String);
  if (issue.code !== "invalid_union") return [];
  return "options" in issue && issue.options
    ? issue.options.map(String)
    : issue.errors.flat().flatMap(choices);
}

function expectations(issue: Issue): string[] {
  const unit =
    "origin" in issue ? { string: " characters long", array: " items long" }[String(issue.origin)] : "";
  switch (issue.code) {
    case "invalid_type":
      return [KINDS[issue.expected] ?? "given"];
    case "too_small":
      return [`at least ${issue.minimum.toLocaleString("en")}${unit ?? ""}`];
    case "too_big":
      return [`at most ${issue.maximum.toLocaleString("en")}${unit ?? ""}`];
    case "invalid_key":
      return issue.issues.flatMap(expectations).map((wanted) => `under ${wanted}`);
    case "invalid_value":
      return choices(issue).map(quote);
    case "invalid_union":
      return issue.errors.length > 0 ? issue.errors.flat().flatMap(expectations) : choices(issue).map(quote);
    default:
      // Patterns and refinements carry their own description of what they take.
      return [issue.message];
  }
}

function listOf(items: string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}

export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "a list";
  return isRecord(value) ? "an object" : String(value);
}

/** The keys that a schema accepts at a path, over all branches of its unions. */
export function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === "optional") return keysAt(def.innerType, path);
  if (def.type === "lazy") return keysAt(def.getter(), path);
  if (def.type === "union") return def.options.flatMap((option) => keysAt(option, path));
  if (def.type === "array") return keysAt(def.element, path.slice(1));
  if (def.type !== "object") return [];
  if (path.length === 0) return Object.keys(def.shape);
  const inner = def.shape[String(path[0])];
  return inner ? keysAt(inner, path.slice(1)) : [];
}
