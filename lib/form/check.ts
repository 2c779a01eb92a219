import { isRecord } from "../card/values";
import { LONGEST_ANSWER, optionsOf, type FieldRule, type FieldType } from "./rule";
import { compareMoments, kindOfMoment, minutesIn } from "./time";

const MOST_CHOICES = 1000;
export const EMAIL = /^[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+$/;
const WRONG_KIND = "This is not a value that fits here.";

export function isEmpty(value: unknown): boolean {
  if (isRecord(value))
    return Object.values(value).every((part) => part === undefined || part === null || part === "");
  if (Array.isArray(value)) return value.length === 0;
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** What is wrong with a field's value, in the card's own words where it has them. */
export function checkField(rule: FieldRule, value: unknown): string | undefined {
  const isOff = value === false && (rule.type === "checkbox" || rule.type === "switch");
  if (isOff || isEmpty(value)) return rule.required ? rule.requiredMessage || "This is required." : undefined;
  const message = CHECKS[rule.type](rule, value);
  return message && (rule.invalidMessage || message);
}

type Check = (rule: FieldRule, value: unknown) => string | undefined;

/** `words` turns "at least 3" into a sentence. */
function outside(
  number: number,
  min: unknown,
  max: unknown,
  words: (bound: string) => string,
): string | undefined {
  if (typeof min === "number" && number < min) return words(`at least ${min}`);
  return typeof max === "number" && number > max ? words(`at most ${max}`) : undefined;
}

function checkNumber(value: unknown, min: unknown, max: unknown): string | undefined {
  return typeof value === "number" && Number.isFinite(value)
    ? outside(value, min, max, (bound) => `Enter ${bound}.`)
    : "Enter a number.";
}

const checkText: Check = ({ kind, min, max, minLength, maxLength = LONGEST_ANSWER }, value) => {
  if (kind === "number") return checkNumber(value, min, max);
  if (typeof value !== "string") return WRONG_KIND;
  if (kind === "email" && (value.length > 254 || !EMAIL.test(value.trim()))) return "Enter an email address.";
  return outside([...value].length, minLength, maxLength, (bound) => `Use ${bound} characters.`);
};

function checkChoices(
  rule: FieldRule,
  value: unknown,
  isChoice: (each: unknown) => boolean,
): string | undefined {
  if (Array.isArray(value) !== Boolean(rule.multiple)) return WRONG_KIND;
  const choices: unknown[] = Array.isArray(value) ? value : [value];
  if (choices.length > MOST_CHOICES || new Set(choices).size < choices.length || !choices.every(isChoice))
    return "Choose from the options.";
  return rule.multiple
    ? outside(choices.length, rule.min, rule.max, (bound) => `Choose ${bound}.`)
    : undefined;
}

function isShort(value: unknown): boolean {
  return typeof value === "number" || (typeof value === "string" && value.length <= LONGEST_ANSWER);
}

/** Where only the app knows the options, the rule has none, and any simple value will do. */
const checkOptions: Check = (rule, value) => {
  const values =
    Array.isArray(rule.options) && new Set<unknown>(optionsOf(rule).map((option) => option.value));
  return checkChoices(rule, value, (each) => (values ? values.has(each) : isShort(each)));
};

const checkDate: Check = ({ kind = "date", range, allDay, min, max }, value) => {
  const { start, end, ...others } = isRecord(value) ? value : { start: value, end: value };
  if (isRecord(value) !== Boolean(range) || Object.keys(others).length > 0) return WRONG_KIND;
  if (typeof start !== "string" || typeof end !== "string" || !start || !end)
    return range ? "Enter both a start and an end." : WRONG_KIND;
  const given = kindOfMoment(start);
  const fits = given === kind || (allDay && kind === "dateTime" && given === "date");
  if (!fits || kindOfMoment(end) !== given)
    return `Enter a ${kind === "dateTime" ? "date and a time" : kind}.`;
  if (compareMoments(end, start) < 0) return "The end cannot be before the start.";
  const shown = (bound: string): string => bound.slice(0, 16).replace("T", " ");
  if (typeof min === "string" && compareMoments(start, min) < 0) return `Choose ${shown(min)} or later.`;
  return typeof max === "string" && compareMoments(end, max) > 0
    ? `Choose ${shown(max)} or earlier.`
    : undefined;
};

const checkDuration: Check = ({ min, max }, value) => {
  const [minutes, shortest, longest] = [value, min, max].map((text) =>
    typeof text === "string" ? minutesIn(text) : undefined,
  );
  if (minutes === undefined) return "Enter a length of time.";
  return outside(minutes, shortest, longest, (bound) => `Enter ${bound} minutes.`);
};

const checkBoolean: Check = (_, value) => (value === true ? undefined : WRONG_KIND);

const CHECKS: Record<FieldType, Check> = {
  textField: checkText,
  select: checkOptions,
  radio: checkOptions,
  checkbox: checkBoolean,
  switch: checkBoolean,
  slider: ({ min = 0, max = 100 }, value) => checkNumber(value, min, max),
  rating: ({ max = 5 }, value) => (Number.isInteger(value) ? checkNumber(value, 1, max) : WRONG_KIND),
  date: checkDate,
  duration: checkDuration,
  picker: (rule, value) =>
    checkChoices(
      rule,
      value,
      (each) => isRecord(each) && Object.keys(each).length === 2 && isShort(each.value) && isShort(each.text),
    ),
};
