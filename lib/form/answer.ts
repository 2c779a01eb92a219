import { isRecord } from "../card/values";
import type { Option } from "./rule";

/** A submitted value in words: an option's text, Yes or No, a range with both its ends. */
export function answerText(value: unknown, options: Option[]): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (Array.isArray(value)) return value.map((each) => answerText(each, options)).join(", ");
  if (isRecord(value)) return "text" in value ? String(value.text) : `${value.start} to ${value.end}`;
  return options.find((option) => option.value === value)?.text ?? String(value);
}
