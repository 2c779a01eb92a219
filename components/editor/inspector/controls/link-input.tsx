import type { ReactNode } from "react";
import { completeLink } from "@/lib/card/url";
import type { ControlProps } from "./control";
import { TextInput } from "./text-input";

/** Leaving the field completes what people type for short, such as example.com. */
export function LinkInput(props: ControlProps<string> & { placeholder?: string }): ReactNode {
  const { value, onChange } = props;
  return (
    <div className="flex min-w-0 flex-1" onBlur={() => value && onChange(completeLink(value), true)}>
      <TextInput {...props} placeholder={props.placeholder ?? "https://… or myapp://…"} />
    </div>
  );
}
