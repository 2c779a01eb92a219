import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import { RadioGroup } from "radix-ui";
import type { ReactNode } from "react";

export interface Choice<T extends string> {
  value: T;
  label: string;
  /** Shown in place of the label. */
  icon?: LucideIcon;
}

interface SegmentedProps<T extends string> {
  label: string;
  value: T | undefined;
  choices: readonly Choice<T>[];
  onChange: (value: T) => void;
  className?: string;
}

export function Segmented<T extends string>({
  label,
  value,
  choices,
  onChange,
  className,
}: SegmentedProps<T>): ReactNode {
  return (
    <RadioGroup.Root
      aria-label={label}
      value={value ?? ""}
      onValueChange={(next) => onChange(next as T)}
      className={clsx("flex h-7 min-w-0 rounded-md bg-field p-0.5 text-sm", className)}
    >
      {choices.map(({ value: choice, label: name, icon: Icon }) => (
        <RadioGroup.Item
          key={choice}
          value={choice}
          aria-label={name}
          title={Icon && name}
          className="grid flex-auto place-items-center rounded-[5px] px-1.5 font-medium whitespace-nowrap text-muted hover:text-ink data-[state=checked]:bg-white data-[state=checked]:text-ink data-[state=checked]:shadow-raised"
        >
          {Icon ? <Icon size={15} /> : name}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
