import { useContext, useState, type FormEvent, type ReactNode } from "react";
import { describe } from "@/lib/expression/describe";
import { inBraces, readerOf, soleExpression } from "@/lib/expression/pieces";
import { pathOf, type Expression } from "@/lib/expression/tree";
import { isMissing, toText } from "@/lib/expression/values";
import { fromChip, literal, simpleOf, toChip, type Chip, type Simple } from "@/lib/personalise/chip";
import type { Name, NameType } from "@/lib/personalise/names";
import { previewAt } from "@/lib/personalise/scope";
import { Button } from "../../ui/button";
import { Segmented } from "../../ui/segmented";
import type { ControlProps } from "../inspector/controls/control";
import { Hint, Row } from "../inspector/section";
import { useEditor } from "../store/context";
import { useRequest } from "../store/request";
import { ConditionInput } from "./condition-input";
import { ExpressionInput } from "./expression-input";
import { FormatFields, formatFor } from "./format-fields";
import { CHIP_CLASS } from "./name-button";
import { NameList } from "./name-list";
import { PersonalScope, useLabeller, useNames } from "./scope";
import { TypedInput } from "./typed-input";
import type { ValueEditorProps } from "./value-popover";
import type { Want } from "./want";

const MODES = [
  { value: "value", label: "A value" },
  { value: "choice", label: "If, then" },
  { value: "expression", label: "Expression" },
] as const;
type Mode = (typeof MODES)[number]["value"];

interface Choice {
  condition?: string;
  then?: Simple;
  otherwise?: Simple;
}

function toChoice(expression: Expression | undefined): Choice | undefined {
  const [test, ...results] = expression?.op === "?:" ? expression.args : [];
  const [then, otherwise] = results.map(simpleOf);
  return test && then !== undefined && otherwise !== undefined
    ? { condition: inBraces(test), then, otherwise }
    : undefined;
}

function fromChoice({ condition, then, otherwise }: Choice, { kind }: Want): string | undefined {
  const blank = kind === "words" || kind === "any" ? "" : kind === "boolean" ? false : undefined;
  const [test, first, second] = [soleExpression(condition), then ?? blank, otherwise ?? blank];
  if (!test || first === undefined || second === undefined) return undefined;
  return inBraces({ op: "?:", args: [test, literal(first), literal(second)] });
}

function fits({ kind }: Want, { type }: Name): boolean {
  if (type === "any" || kind === "any") return true;
  return kind === "words"
    ? type !== "boolean"
    : kind === "text"
      ? type !== "boolean" && type !== "list"
      : type === kind;
}

function Outcome({
  want,
  type,
  ...props
}: ControlProps<Simple> & { want: Want; type?: NameType }): ReactNode {
  const [refused, setRefused] = useState(false);
  const onChange = (value: unknown): void => {
    setRefused(typeof value === "object");
    if (typeof value !== "object") props.onChange(value as Simple | undefined);
  };
  const own = want.kind === "words" ? "text" : want.kind === "any" ? (type ?? "any") : want.kind;
  return (
    <PersonalScope value={undefined}>
      <Row label={props.label}>
        {want.control?.({ label: props.label, value: props.value as never, onChange }) ?? (
          <TypedInput {...props} type={own} placeholder="None" />
        )}
      </Row>
      {refused && <Hint>For a colour that differs in the dark, use a brand colour.</Hint>}
    </PersonalScope>
  );
}

function ValueFields({
  chip,
  want,
  onChange,
}: {
  chip?: Chip;
  want: Want;
  onChange: (chip: Chip) => void;
}): ReactNode {
  const names = useNames();
  const label = useLabeller();
  const [picking, setPicking] = useState(false);
  const words = want.kind === "words";
  const typeOf = (value: Expression): NameType =>
    names.find(({ path }) => path === pathOf(value)?.join("."))?.type ?? "any";
  const pick = ({ path, type }: Name): void => {
    const format = chip && typeOf(chip.value) === type ? chip.format : words ? formatFor(type) : undefined;
    onChange({ ...chip, value: readerOf(path), format });
    setPicking(false);
  };
  if (!chip || picking) return <NameList names={names} fits={(name) => fits(want, name)} onPick={pick} />;
  const type = typeOf(chip.value);
  return (
    <>
      <Row label="Value">
        <button
          autoFocus
          type="button"
          title="Choose another"
          onClick={() => setPicking(true)}
          className={CHIP_CLASS}
        >
          <span className="truncate">{describe(chip.value, label)}</span>
        </button>
      </Row>
      {(words || chip.format) && (
        <FormatFields type={type} format={chip.format} onChange={(format) => onChange({ ...chip, format })} />
      )}
      {want.kind !== "list" && (
        <>
          <Outcome
            label="Default"
            want={want}
            type={type}
            value={chip.default}
            onChange={(value) => onChange({ ...chip, default: value })}
          />
          {chip.default === undefined && /^(?:user|data)\b/.test(pathOf(chip.value)?.[0] ?? "") && (
            <Hint>With no default, people who lack this value do not get the card.</Hint>
          )}
        </>
      )}
    </>
  );
}

function Preview({ expression }: { expression: Expression }): ReactNode {
  const card = useEditor((state) => state.card);
  const { node, reply } = useContext(PersonalScope) ?? {};
  const value = previewAt(expression, card, node, useRequest(), reply);
  const words = isMissing(value) ? "no value" : (toText(value) ?? JSON.stringify(value).slice(0, 200));
  return (
    <p className="truncate text-xs text-muted">
      For this sample: <output className="font-medium text-ink">{words}</output>
    </p>
  );
}

/** Makes one `{{ }}`. The card changes only when it is applied. */
export default function ValueEditor({ source: initial, want, onApply }: ValueEditorProps): ReactNode {
  const [source, setSource] = useState(initial);
  const expression = soleExpression(source);
  const [choice, setChoice] = useState(toChoice(expression) ?? {});
  const [mode, setMode] = useState<Mode>(
    toChoice(expression)
      ? "choice"
      : source && (!expression || expression.op === "?:")
        ? "expression"
        : "value",
  );
  const [valid, setValid] = useState(true);
  const [refusal, setRefusal] = useState<string>();
  const result = mode === "choice" ? fromChoice(choice, want) : source;
  const previewed = valid ? soleExpression(result) : undefined;
  const switchTo = (next: Mode): void => {
    if (next === "choice") setChoice(toChoice(expression) ?? choice);
    setSource(result ?? source);
    setValid(true);
    setMode(next);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // React hands a portal's events to the form that opened it.
    event.stopPropagation();
    if (previewed) setRefusal(onApply(result) || undefined);
  };
  const change = (keys: Choice): void => setChoice({ ...choice, ...keys });
  return (
    <form onSubmit={submit} data-own-undo className="flex flex-col gap-2">
      <Segmented
        label="Kind of value"
        choices={MODES.filter(({ value }) => value !== "choice" || want.kind !== "list")}
        value={mode}
        onChange={switchTo}
      />
      {mode === "value" && (
        <ValueFields
          want={want}
          chip={expression && toChip(expression)}
          onChange={(chip) => setSource(inBraces(fromChip(chip)))}
        />
      )}
      {mode === "choice" && (
        <>
          <ConditionInput
            label="If"
            value={choice.condition}
            onChange={(condition) => change({ condition: condition as string })}
          />
          <Outcome label="Then" want={want} value={choice.then} onChange={(then) => change({ then })} />
          <Outcome
            label="Else"
            want={want}
            value={choice.otherwise}
            onChange={(otherwise) => change({ otherwise })}
          />
        </>
      )}
      {mode === "expression" && (
        <ExpressionInput label="Expression" value={source} onChange={setSource} onValidity={setValid} />
      )}
      {previewed && <Preview expression={previewed} />}
      {refusal && (
        <p role="alert" className="text-xs text-danger">
          {refusal}
        </p>
      )}
      {(source || mode !== "value") && (
        <div className="flex justify-end gap-1.5 border-t pt-2.5">
          {initial && (
            <Button size="sm" variant="ghost" onClick={() => onApply(undefined)}>
              Remove
            </Button>
          )}
          <Button type="submit" size="sm" variant="primary" disabled={!previewed}>
            {initial ? "Apply" : "Insert"}
          </Button>
        </div>
      )}
    </form>
  );
}
