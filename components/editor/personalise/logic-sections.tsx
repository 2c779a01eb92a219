import { lazy, useState, type ReactNode } from "react";
import { LazyPart } from "../../ui/lazy-part";
import { OptionalSection } from "../inspector/section";
import { useValue } from "../inspector/use-value";

const ConditionInput = lazy(async () => ({ default: (await import("./condition-input")).ConditionInput }));
const RepeatFields = lazy(() => import("./repeat-fields"));

interface KeySectionProps {
  title: string;
  /** The node's key that it edits. */
  name: string;
  children: ReactNode;
}

/** Opening it changes nothing, so the node is not hidden or broken before there is a rule or a list. */
function KeySection({ title, name, children }: KeySectionProps): ReactNode {
  const { value, mixed, onChange } = useValue(name);
  const [open, setOpen] = useState(false);
  const remove = (): void => {
    setOpen(false);
    onChange(undefined);
  };
  return (
    <OptionalSection
      title={title}
      present={open || Boolean(mixed) || value !== undefined}
      onAdd={() => setOpen(true)}
      onRemove={remove}
    >
      <div onFocus={() => setOpen(true)} className="flex flex-col gap-1.5">
        <LazyPart what="this section" placeholder={<div className="h-7" />}>
          {children}
        </LazyPart>
      </div>
    </OptionalSection>
  );
}

export function VisibleSection(): ReactNode {
  const visible = useValue<boolean | string>("visible");
  return (
    <KeySection title="Show only if" name="visible">
      <ConditionInput label="Condition" {...visible} />
    </KeySection>
  );
}

export function RepeatSection({ id }: { id: string }): ReactNode {
  return (
    <KeySection title="Repeat" name="repeat">
      <RepeatFields id={id} />
    </KeySection>
  );
}
