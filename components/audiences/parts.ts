// An audience as the builder holds it: values are what was typed, and "not" is a switch on each part.
import { fullKey } from "@/lib/personalise/attribute";
import { BUILT_IN_ATTRIBUTES, childrenOf, OPERANDS, OPERATORS } from "@/lib/targeting/audience";
import type { Audience, Operator, RuleAttribute, RuleType, RuleValue } from "@/lib/targeting/audience";
import { audienceFaults, shapeFaults } from "@/lib/targeting/check";
import type { Directory } from "@/lib/targeting/match";
import { READERS, typeOfRule } from "@/lib/targeting/rule";

interface Common {
  not: boolean;
  /** What it was read from. Until it is edited, it is written back exactly so. */
  source?: Audience;
}

export interface GroupPart extends Common {
  kind: "group";
  match: "all" | "any";
  parts: Part[];
}

export interface RulePart extends Common {
  kind: "rule";
  attribute: string;
  /** Holds where the attribute is not registered. */
  type: RuleType;
  op: Operator;
  values: string[];
}

export interface MemberPart extends Common {
  kind: "saved" | "list";
  id: string;
}

export type Part = GroupPart | RulePart | MemberPart;

export const EVERYONE: GroupPart = { kind: "group", not: false, match: "all", parts: [] };

function partOf(source: Audience): Part {
  if ("not" in source) {
    const inner = partOf(source.not);
    return { ...inner, not: !inner.not, source };
  }
  const common = { not: false, source };
  if ("saved" in source) return { ...common, kind: "saved", id: source.saved };
  if ("list" in source) return { ...common, kind: "list", id: source.list };
  if (!("attribute" in source)) {
    const parts = childrenOf(source).map(partOf);
    return { ...common, kind: "group", match: "all" in source ? "all" : "any", parts };
  }
  const { attribute, op, value = [] } = source;
  const values = [value].flat().map(String);
  return { ...common, kind: "rule", attribute: fullKey(attribute), type: typeOfRule(source, []), op, values };
}

/** The builder always starts from a group. */
export function groupOf(audience: Audience | null): GroupPart {
  if (!audience) return EVERYONE;
  const part = partOf(audience);
  return part.kind === "group" ? part : { ...EVERYONE, parts: [part], source: audience };
}

export function edited<P extends Part>(part: P, changes: Partial<P>): P {
  return { ...part, ...changes, source: undefined };
}

export function typeOfPart({ attribute, type }: RulePart, registry: readonly RuleAttribute[]): RuleType {
  return [...BUILT_IN_ATTRIBUTES, ...registry].find(({ key }) => key === attribute)?.type ?? type;
}

export function newRule({ key, type }: Pick<RuleAttribute, "key" | "type">): RulePart {
  const op = Object.keys(OPERATORS[type])[0] as Operator;
  return { kind: "rule", not: false, attribute: key, type, op, values: type === "boolean" ? ["true"] : [] };
}

/** Keeps the values that the new operator can use. */
export function withOperator(rule: RulePart, op: Operator): RulePart {
  const [from, to] = [OPERANDS[rule.op], OPERANDS[op]];
  const values = (from === "days") === (to === "days") ? rule.values.filter((text) => text !== "") : [];
  const filled = values.length === 0 && rule.type === "boolean" ? ["true"] : values;
  return edited(rule, { op, values: to === "values" ? filled : filled.slice(0, 1) });
}

/** What is not of the type stays text, so that the check can name it. */
function readValue(text: string, type: RuleType): RuleValue {
  return (type === "number" || type === "boolean" ? READERS[type](text) : undefined) ?? text.trim();
}

function write(part: Part, registry: readonly RuleAttribute[]): Audience {
  if (part.kind === "group") {
    const parts = part.parts.map((each) => audienceOf(each, registry));
    return part.match === "all" ? { all: parts } : { any: parts };
  }
  if (part.kind !== "rule") return part.kind === "saved" ? { saved: part.id } : { list: part.id };
  const { attribute, op } = part;
  if (OPERANDS[op] === "nothing") return { attribute, op };
  const type = OPERANDS[op] === "days" ? "number" : typeOfPart(part, registry);
  const values = part.values.map((text) => readValue(text, type));
  return { attribute, op, value: OPERANDS[op] === "values" ? values : (values[0] ?? "") };
}

export function audienceOf(part: Part, registry: readonly RuleAttribute[]): Audience {
  if (part.source) return part.source;
  return part.not ? { not: write(part, registry) } : write(part, registry);
}

export function isUnfilled(part: Part): boolean {
  return part.kind === "rule" && OPERANDS[part.op] !== "nothing" && part.values.join("").trim() === "";
}

/** The first thing that the server would refuse in a part, or in what it holds. */
export function problemOf(part: Part, directory: Directory): string | undefined {
  if (isUnfilled(part)) return "Enter a value.";
  const audience = audienceOf(part, directory.attributes);
  return (shapeFaults(audience)[0] ?? audienceFaults(audience, directory)[0])?.message;
}

function hasProblemInside({ parts }: GroupPart, directory: Directory): boolean {
  return parts.some((part) => problemOf(part, directory) !== undefined);
}

/** What to say of a whole audience. Each rule shows its own problem. */
export function summaryProblem(group: GroupPart, directory: Directory): string | undefined {
  const problem = problemOf(group, directory);
  return problem && hasProblemInside(group, directory) ? "Finish the rules, or remove them." : problem;
}
