import { labelOfPath, type Labeller } from "../expression/describe";

export const ATTRIBUTE_TYPES = ["text", "number", "boolean", "date", "version", "list"] as const;
export type AttributeType = (typeof ATTRIBUTE_TYPES)[number];

export const TYPE_LABELS: Record<AttributeType, string> = {
  text: "Text",
  number: "Number",
  boolean: "Yes/no",
  date: "Date",
  version: "Version",
  list: "List",
};

/** An entry of the registry: something that apps send about a person, or with a request. */
export interface Attribute {
  key: string;
  type: AttributeType;
  label: string;
}

/** A bare key is a user attribute. */
export function fullKey(key: string): string {
  return /^(?:user|data|client)(?:\.|$)/.test(key) ? key : `user.${key}`;
}

/** Whether a name can be one step of a dotted path. */
export function isStep(name: string): boolean {
  return /^[\p{L}\p{M}\p{N}_$-]+$/u.test(name) && !["__proto__", "constructor", "prototype"].includes(name);
}

export function attributeKeyFault(key: string): string | undefined {
  const [root, ...steps] = key.split(".");
  if (root === "client") return "What the app says about itself is built in, and needs no entry.";
  return steps.length > 0 && steps.every(isStep)
    ? undefined
    : "Write a key such as tier, user.firstName or data.item.price: letters, digits, dashes and underscores, with dots between names. __proto__, constructor and prototype cannot be used.";
}

/** Calls a name what the registry calls it. */
export function labellerOf(registry: readonly Attribute[] = []): Labeller {
  return (path) => registry.find(({ key }) => key === path)?.label ?? labelOfPath(path);
}
