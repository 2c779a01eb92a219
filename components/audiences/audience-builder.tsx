import clsx from "clsx";
import { ListPlus, Plus, Users, X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { AUDIENCE_LIMITS } from "@/lib/targeting/check";
import { describeAudience } from "@/lib/targeting/describe";
import type { Directory } from "@/lib/targeting/match";
import { Button, IconButton } from "../ui/button";
import { FieldProblem, Select } from "../ui/form";
import { ConditionRow } from "./condition-row";
import { audienceOf, edited, EVERYONE, newRule, summaryProblem, type GroupPart, type Part } from "./parts";

const MATCHES = [
  { label: "all", match: "all", not: false },
  { label: "any", match: "any", not: false },
  { label: "none", match: "any", not: true },
  { label: "not all", match: "all", not: true },
] as const;

/** Each group and the last rule can each be inside a "not". */
const DEEPEST_GROUP = AUDIENCE_LIMITS.depth / 2 - 1;

interface BuilderProps {
  group: GroupPart;
  directory: Directory;
  /** Set once saving was tried: from then on a missing value is a problem. */
  strict: boolean;
  onChange: (group: GroupPart) => void;
}

function Match({ group, onChange }: Pick<BuilderProps, "group" | "onChange">): ReactNode {
  const choose = (chosen: string): void => {
    const { match, not } = MATCHES.find(({ label }) => label === chosen) ?? group;
    onChange(edited(group, { match, not }));
  };
  return (
    <Select
      aria-label="How many must hold"
      value={MATCHES.find(({ match, not }) => match === group.match && not === group.not)?.label}
      onChange={(event) => choose(event.target.value)}
      className="w-25"
    >
      {MATCHES.map(({ label }) => (
        <option key={label}>{label}</option>
      ))}
    </Select>
  );
}

function Group({
  depth,
  onRemove,
  ...props
}: BuilderProps & { depth: number; onRemove?: () => void }): ReactNode {
  const { group, directory, strict, onChange } = props;
  const adder = useRef<HTMLButtonElement>(null);
  const rule = newRule(
    directory.attributes.find(({ key }) => key.startsWith("user.")) ?? {
      key: "client.platform",
      type: "platform",
    },
  );
  const setParts = (parts: Part[]): void => onChange(edited(group, { parts }));
  const remove = (index: number): void => {
    adder.current?.focus();
    // An empty "any" would be nobody, which is not what taking away the last rule means.
    if (group.parts.length > 1) setParts(group.parts.toSpliced(index, 1));
    else if (onRemove) onRemove();
    else onChange(EVERYONE);
  };
  const nested: GroupPart = { ...EVERYONE, match: group.match === "all" ? "any" : "all", parts: [rule] };
  return (
    <div
      role="group"
      aria-label={onRemove ? "Group" : "Rules"}
      className={clsx("@container flex flex-col gap-2", onRemove && "rounded-xl border bg-zinc-50 p-2.5")}
    >
      {(group.parts.length > 0 || onRemove) && (
        <div className="flex items-center gap-2">
          {onRemove ? "Matching" : "People who match"} <Match {...props} /> of these
          {onRemove && <IconButton icon={X} label="Remove group" onClick={onRemove} className="ml-auto" />}
        </div>
      )}
      <ul className="flex flex-col gap-2 empty:hidden">
        {group.parts.map((part, index) => {
          const shared = {
            directory,
            strict,
            onChange: (next: Part) => setParts(group.parts.with(index, next)),
            onRemove: () => remove(index),
          };
          return part.kind === "group" ? (
            <li key={index}>
              <Group {...shared} group={part} depth={depth + 1} />
            </li>
          ) : (
            <ConditionRow key={index} {...shared} part={part} />
          );
        })}
      </ul>
      <div className="flex gap-1">
        <Button
          ref={adder}
          size="sm"
          variant="link"
          icon={Plus}
          onClick={() => setParts([...group.parts, rule])}
        >
          Add rule
        </Button>
        {depth < DEEPEST_GROUP && (
          <Button size="sm" variant="link" icon={ListPlus} onClick={() => setParts([...group.parts, nested])}>
            Add group
          </Button>
        )}
      </div>
    </div>
  );
}

/** Rules in groups of all, any and none, below a sentence that sums them up. */
export function AudienceBuilder(props: BuilderProps): ReactNode {
  const { group, directory, strict } = props;
  return (
    <div className="flex flex-col gap-3">
      <p className="flex gap-2 rounded-lg bg-field px-3 py-2 wrap-anywhere">
        <Users size={15} className="mt-0.5 shrink-0 text-muted" />
        <span role="note" aria-label="In words">
          {describeAudience(audienceOf(group, directory.attributes), directory)}
        </span>
      </p>
      <Group {...props} depth={1} />
      {strict && <FieldProblem>{summaryProblem(group, directory)}</FieldProblem>}
    </div>
  );
}
