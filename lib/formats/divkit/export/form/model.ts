// A field's value lives in one variable, of the type that DivKit's control for it needs.
import { toText } from "../../../../expression/values";
import { initialValueOf, optionsOf, type FieldRule } from "../../../../form/rule";
import type { DeliveredNode } from "../../../../resolve/delivered";
import type { Json } from "../../../../card/values";
import { choice, FAIL, numeral, quoted, type Code } from "../script/code";
import type { Program } from "../script/program";
import {
  areEqual,
  asNumber,
  isTrue,
  memberOf,
  orElse,
  scalar,
  textOf,
  valueOf,
  type Value,
} from "../script/value";

export type FieldNode = DeliveredNode & FieldRule & { value?: Json; hint?: string; readOnly?: boolean };

export interface Model {
  type: "string" | "boolean" | "integer";
  initial: string | boolean | number;
  /** The field's value, given its variable. */
  read(variable: Code): Value;
  /** What the variable holds for a value. */
  write(value: Value): Code;
}

/** DivKit's slider moves in whole numbers, so it counts steps. Where it can, it counts from the lowest value. */
export function stepsOf({ min = 0, max = 100, step = 1 }: FieldRule): { first: number; last: number } {
  const first = step === 1 && Number.isInteger(min) ? Number(min) : 0;
  return { first, last: first + Math.floor((Number(max) - Number(min)) / step + 1e-9) };
}

function rounded(value: Value, least: number, most: number, toSteps = (number: Code): Code => number): Code {
  const { number } = asNumber(value).as;
  const steps = orElse(number && toSteps(number), false, numeral(least));
  return `toInteger(round(max(${numeral(least)}, min(${numeral(most)}, ${steps}))))`;
}

function slider(node: FieldNode): Model {
  const { first, last } = stepsOf(node);
  const { step = 1 } = node;
  const zero = Number(node.min ?? 0) - first;
  const whole = Number.isInteger(zero) && Number.isInteger(step);
  const start = Math.round((Number(initialValueOf(node)) - zero) / step);
  return {
    type: "integer",
    initial: Math.max(first, Math.min(last, start)),
    read: (steps) =>
      valueOf("number", `(${numeral(zero)} + toNumber(${steps}) * ${numeral(step)})`, true, whole),
    write: (value) =>
      rounded(value, first, last, (number) => `((${number} - ${numeral(zero)}) / ${numeral(step)})`),
  };
}

function rating({ value, max = 5 }: FieldNode): Model {
  return {
    type: "integer",
    initial: Math.min(Number(value ?? 0), Number(max)),
    read: (stars) => valueOf("number", choice(`(${stars} > 0)`, `toNumber(${stars})`, FAIL), false, true),
    write: (given) => rounded(given, 0, Number(max)),
  };
}

/** The variable holds an option's place, so that no value has to be safe inside DivKit's own keys. */
function chooser(node: FieldNode, program: Program): Model {
  const values = optionsOf(node).map(({ value }) => value);
  const at = values.findIndex((value) => value === node.value);
  return {
    type: "string",
    initial: at < 0 ? "" : `${at}`,
    read(place) {
      const index = valueOf("string", choice(`(${place} != '')`, place, FAIL));
      const { string, number } = memberOf(program.constant(values), index).as;
      const has = (kind: string): true | undefined =>
        values.some((value) => typeof value === kind) || undefined;
      return { as: { string: has("string") && string, number: has("number") && number } };
    },
    write: (given) =>
      values.reduceRight<Code>(
        (rest, value, place) => choice(areEqual(given, scalar(value)), `'${place}'`, rest),
        "''",
      ),
  };
}

function text({ kind, value }: FieldNode, locale: string): Model {
  const mark = kind === "number" && (1.5).toLocaleString(locale).includes(",") ? "," : ".";
  const number = (typed: Code): Code =>
    choice(
      `testRegex(trim(${typed}), ${quoted(`^-?[0-9]+([${mark}][0-9]+)?$`)})`,
      `toNumber(replaceAll(trim(${typed}), ',', '.'))`,
      FAIL,
    );
  return {
    type: "string",
    initial: (toText(value) ?? "").replace(".", mark),
    read: (typed) =>
      kind === "number"
        ? valueOf("number", number(typed))
        : valueOf("string", choice(`(${typed} != '')`, typed, FAIL)),
    write: (given) => (mark === "." ? textOf(given) : `replaceAll(${textOf(given)}, '.', ',')`),
  };
}

export function modelOf(node: FieldNode, program: Program, locale: string): Model {
  switch (node.type) {
    case "slider":
      return slider(node);
    case "rating":
      return rating(node);
    case "select":
    case "radio":
      return chooser(node, program);
    case "checkbox":
    case "switch":
      return {
        type: "boolean",
        initial: node.value === true,
        read: (on) => valueOf("boolean", on, true),
        write: isTrue,
      };
    default:
      return text(node, locale);
  }
}
