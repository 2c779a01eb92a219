import type { ReactNode } from "react";
import { completeLink } from "@/lib/card/url";
import { TEXT } from "../../personalise/want";
import type { ControlProps } from "./control";
import { TextInput } from "./text-input";

/** Completes what people type for short, such as example.com. */
export function LinkInput({
  placeholder = "https://… or myapp://…",
  ...props
}: ControlProps<string> & { placeholder?: string }): ReactNode {
  return <TextInput {...props} placeholder={placeholder} want={TEXT} complete={completeLink} />;
}
