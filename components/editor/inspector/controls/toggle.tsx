import type { LucideIcon } from "lucide-react";
import { Switch } from "radix-ui";
import type { ReactNode } from "react";
import { IconButton } from "../../../ui/button";
import { YES_OR_NO } from "../../personalise/want";
import type { ControlProps } from "./control";
import { OrExpression } from "./expression-chip";

/** Off is the absence of the key. */
export function Toggle({ label, value, bindable, onChange }: ControlProps<boolean>): ReactNode {
  return (
    <OrExpression of={{ label, value, bindable, onChange }} want={YES_OR_NO} className="ml-auto">
      <Switch.Root
        aria-label={label}
        checked={value ?? false}
        onCheckedChange={(checked) => onChange(checked || undefined)}
        className="ml-auto h-4.5 w-8 shrink-0 rounded-full bg-zinc-300 p-0.5 transition-colors data-[state=checked]:bg-accent"
      >
        <Switch.Thumb className="block size-3.5 rounded-full bg-white transition-transform data-[state=checked]:translate-x-3.5" />
      </Switch.Root>
    </OrExpression>
  );
}

/** `initial` is what applies without the key, so only a departure from it is written. */
export function IconToggle({
  label,
  icon,
  value,
  bindable,
  onChange,
  initial = false,
}: ControlProps<boolean> & { icon: LucideIcon; initial?: boolean }): ReactNode {
  const on = value ?? initial;
  return (
    <OrExpression of={{ label, value, bindable, onChange }} want={YES_OR_NO} className="shrink-0">
      <IconButton
        icon={icon}
        label={label}
        pressed={on}
        onClick={() => onChange(on === initial ? !on : undefined)}
      />
    </OrExpression>
  );
}
