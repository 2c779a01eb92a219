import type { IconNode } from "lucide";
import type * as z from "zod";
import type { Bounds } from "../bounds";
import type { Fault } from "../problem";
import type { Style } from "../style";

/** How a container places its children. */
export type Flow = "column" | "row" | "stack" | "grid";

/** The control that the inspector shows for one of a node's own keys. */
export type Field = { label: string } & (
  | {
      control:
        | "richText"
        | "icon"
        | "image"
        | "fit"
        | "toggle"
        | "data"
        | "block"
        | "params"
        | "color"
        | "instant"
        | "actions"
        | "options"
        | "fieldValue"
        | "screen"
        | "headings"
        | "menu"
        | "code"
        /** One section edits all the keys of a request together. */
        | "request";
    }
  | { control: "choice"; options: Record<string, string> }
  | { control: "text"; placeholder?: string }
  | { control: "number"; bounds: Bounds; initial: number | string }
);

export const REQUEST_FIELDS = {
  connector: { control: "request", label: "Connector" },
  method: { control: "request", label: "Method" },
  path: { control: "request", label: "Path" },
  query: { control: "request", label: "Query" },
  body: { control: "request", label: "Body" },
  sample: { control: "request", label: "Sample reply" },
  pick: { control: "request", label: "Use" },
} satisfies Record<string, Field>;

/** The values that a table of schemas describes, each optional. */
export type Values<Shape> = { [K in keyof Shape]?: z.infer<Shape[K]> };

export interface NodeDefinition<
  Type extends string = string,
  Keys extends z.ZodRawShape = z.ZodRawShape,
  Delivered extends z.ZodRawShape = z.ZodRawShape,
> {
  type: Type;
  label: string;
  description: string;
  icon: IconNode;
  schemaVersion: number;
  /** Present on containers. */
  flow?: Flow;
  /** The keys that only this type has. All are optional, so that an unfinished node can be saved. */
  keys: Keys;
  fields: { [K in keyof Keys]: Field };
  /** Keys that the resolver adds or changes on the way to an app. */
  delivered: Delivered;
  /** Which type settings apply: all of them, those that descendants inherit, or only a colour. */
  typography?: "text" | "inherited" | "color";
  /** The own keys that the resolver fills in where the node leaves them out. */
  defaults?: NoInfer<Values<Keys>>;
  /** The style that the resolver fills in where the node leaves it out. */
  defaultStyle?: Style;
  /** What a node from the palette starts with. */
  initial: NoInfer<Values<Keys>> & { style?: Style };
  /** What must be filled in before the card can be published. */
  unfinished?(node: Values<Keys>): Fault | undefined;
}

export function defineNode<Type extends string, Keys extends z.ZodRawShape, Delivered extends z.ZodRawShape>(
  definition: NodeDefinition<Type, Keys, Delivered>,
): NodeDefinition<Type, Keys, Delivered> {
  return definition;
}
