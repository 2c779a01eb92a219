import type { ReactNode } from "react";
import { Segmented, type Choice } from "../../../ui/segmented";
import type { ControlProps } from "./control";
import { OrExpression } from "./expression-chip";

interface ChoiceInputProps<T extends string> extends ControlProps<T> {
  choices: readonly Choice<T>[];
  /** What applies without the key. Choosing it clears the key. */
  initial: T;
}

export function ChoiceInput<T extends string>({
  label,
  value,
  mixed,
  bindable,
  onChange,
  choices,
  initial,
}: ChoiceInputProps<T>): ReactNode {
  return (
    <OrExpression
      of={{ label, value, bindable, onChange }}
      want={{
        kind: "text",
        control: (props) => <Segmented {...props} choices={choices} className="flex-1" />,
      }}
    >
      <Segmented
        label={label}
        value={mixed ? undefined : (value ?? initial)}
        choices={choices}
        onChange={(choice) => onChange(choice === initial ? undefined : choice)}
        className="flex-1"
      />
    </OrExpression>
  );
}
