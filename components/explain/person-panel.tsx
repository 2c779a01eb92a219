import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { RuleAttribute } from "@/lib/targeting/audience";
import { READERS } from "@/lib/targeting/rule";
import { ValueInput } from "../audiences/value-input";
import { Button, IconButton } from "../ui/button";
import { Field, FieldProblem, Input } from "../ui/form";
import { Panel } from "../ui/panel";
import { keyProblem, useQuestion } from "./question";

interface TypedFieldProps extends Pick<RuleAttribute, "label" | "type"> {
  value: string;
  onChange: (value: string) => void;
}

export function TypedField({ label, type, value, onChange }: TypedFieldProps): ReactNode {
  const isUnread = value.trim() !== "" && READERS[type](value) === undefined;
  return (
    <Field
      label={label}
      hint={type === "list" && "With commas, or as JSON."}
      problem={isUnread ? `Not a ${type}, so it counts as missing.` : undefined}
      className="min-w-0 wrap-anywhere"
    >
      {(control) => (
        <ValueInput {...control} type={type} blank="Not sent" value={value} onChange={onChange} />
      )}
    </Field>
  );
}

function OtherValues(): ReactNode {
  const others = useQuestion((question) => question.others);
  const set = (next: typeof others): void => void useQuestion.setState({ others: next });
  return (
    <>
      {others.map((other, index) => (
        <div key={index} className="flex flex-col gap-1">
          <div className="flex items-center gap-1.5">
            <Input
              aria-label="Key"
              placeholder="data.item.price"
              spellCheck={false}
              value={other.key}
              onChange={({ target }) => set(others.with(index, { ...other, key: target.value }))}
            />
            <Input
              aria-label={`Value of ${other.key}`}
              placeholder="Text or JSON"
              value={other.value}
              onChange={({ target }) => set(others.with(index, { ...other, value: target.value }))}
            />
            <IconButton icon={X} label="Remove value" onClick={() => set(others.toSpliced(index, 1))} />
          </div>
          <FieldProblem>{keyProblem(other.key)}</FieldProblem>
        </div>
      ))}
      <Button
        size="sm"
        variant="link"
        icon={Plus}
        className="self-start"
        onClick={() => set([...others, { key: "", value: "" }])}
      >
        Add another attribute or data
      </Button>
    </>
  );
}

export function PersonPanel({ attributes }: { attributes: readonly RuleAttribute[] }): ReactNode {
  const { userId, values } = useQuestion();
  return (
    <Panel title="Person">
      <Field label="User id" hint={!userId.trim() && "Without one, a request is outside every test."}>
        {(control) => (
          <Input
            {...control}
            maxLength={256}
            autoComplete="off"
            spellCheck={false}
            value={userId}
            onChange={({ target }) => useQuestion.setState({ userId: target.value })}
          />
        )}
      </Field>
      <div className="grid grid-cols-2 gap-3 empty:hidden">
        {attributes
          .filter(({ key }) => key !== "user.id")
          .toSorted((a, b) => Number(b.key.startsWith("user.")) - Number(a.key.startsWith("user.")))
          .map(({ key, label, type }) => (
            <TypedField
              key={key}
              label={label}
              type={type}
              value={values[key] ?? ""}
              onChange={(value) => useQuestion.setState({ values: { ...values, [key]: value } })}
            />
          ))}
      </div>
      <OtherValues />
    </Panel>
  );
}
