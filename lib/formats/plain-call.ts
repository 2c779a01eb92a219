// How a stock renderer, which has no key and can send little but texts, makes a card's request.
import type { ExportContext } from "./exporter";

export const SENT = "Sent. Thank you.";
export const NOT_SENT = "That could not be sent. Please try again.";

export function callUrl({ baseUrl }: ExportContext, route: "plain" | "duit"): string {
  return `${baseUrl.replace(/\/$/, "")}/api/v1/calls/${route}`;
}

/** The key of a field's value in the body. It is also a name that a DivKit variable can have. */
export function formKey(name: string): string {
  return `form_${name.replace(/[^A-Za-z0-9]/g, (character) => `_${character.charCodeAt(0)}_`)}`;
}

export const inputKey = (index: number): string => `input_${index}`;
