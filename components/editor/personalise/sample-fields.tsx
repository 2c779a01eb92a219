import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { setValue } from "@/lib/card/set-value";
import { valueAt } from "@/lib/card/values";
import type { Simple } from "@/lib/personalise/chip";
import type { Field } from "@/lib/personalise/fields";
import { Button, IconButton } from "../../ui/button";
import { TypedInput } from "./typed-input";

type Change = (value: unknown, burst?: boolean) => string | undefined | void;

interface FieldProps {
  field: Field;
  value: unknown;
  onChange: Change;
}

function ValueField({ field: { label, type }, value, onChange }: FieldProps): ReactNode {
  const simple = typeof value === "object" ? undefined : (value as Simple | undefined);
  return <TypedInput label={label} type={type} placeholder="Missing" value={simple} onChange={onChange} />;
}

function ListField({
  field: { label, item },
  value,
  onChange,
}: FieldProps & { field: { item: Field } }): ReactNode {
  const items: unknown[] = Array.isArray(value) ? value : [];
  const blank = item.fields.length > 0 ? {} : item.item ? [] : null;
  return (
    <div role="group" aria-label={label} className="flex flex-col gap-2">
      <div className="flex h-6 items-center justify-between">
        <span className="truncate text-sm font-medium">{label}</span>
        {items.length === 0 && (
          <Button
            size="sm"
            variant="ghost"
            title="Switch between a missing list and an empty one"
            onClick={() => onChange(value ? undefined : [])}
            className="-mr-2 font-normal text-muted"
          >
            {value ? "Empty" : "Missing"}
          </Button>
        )}
      </div>
      {items.map((each, index) => (
        <div
          key={index}
          role="group"
          aria-label={`Item ${index + 1}`}
          className="flex gap-0.5 border-l-2 pl-2"
        >
          <div className="flex min-w-0 flex-1 flex-col gap-1">
            <SampleField
              field={item}
              value={each}
              onChange={(next, burst) => onChange(items.with(index, next ?? blank), burst)}
            />
          </div>
          <IconButton
            icon={Minus}
            label={`Remove item ${index + 1}`}
            onClick={() => onChange(items.toSpliced(index, 1))}
            className="-mr-1.5"
          />
        </div>
      ))}
      <Button
        variant="link"
        size="sm"
        icon={Plus}
        onClick={() => onChange([...items, blank])}
        className="-mt-1 -ml-2 self-start"
      >
        Add an item
      </Button>
    </div>
  );
}

/** Edits a sample's value, or all the values in a group. An empty field is a missing value. */
export function SampleField({ field, value, onChange }: FieldProps): ReactNode {
  const { item, fields } = field;
  if (item) return <ListField field={{ ...field, item }} value={value} onChange={onChange} />;
  if (fields.length > 0)
    return fields.map((inner) => (
      <SampleField
        key={inner.path}
        field={inner}
        value={valueAt(value, [inner.key])}
        onChange={(next, burst) => onChange(setValue(value, [inner.key], next), burst)}
      />
    ));
  if (field.type === "group") return null;
  return (
    <div className="flex items-start gap-1.5">
      <span title={field.path} className="w-[38%] shrink-0 truncate text-sm leading-7 text-muted">
        {field.label}
      </span>
      <ValueField field={field} value={value} onChange={onChange} />
    </div>
  );
}
