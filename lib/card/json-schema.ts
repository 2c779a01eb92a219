import * as z from "zod";
import { cardSchema, nodeSchema } from "./card";
import { definitionOf, NODE_TYPES } from "./nodes";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

let generated: JsonSchema | undefined;

/** The card format as a JSON Schema, for Monaco and any other code editor. */
export function cardJsonSchema(): JsonSchema {
  return (generated ??= generate());
}

const EXPRESSION = {
  type: "string",
  pattern: "\\{\\{",
  patternErrorMessage: "This is not a value that fits here, nor an expression in {{ }}.",
} as const;

/** Lets an expression stand for a number, a switch, a choice or a colour. Plain texts take one as they are. */
function allowExpressions({ jsonSchema, path }: { jsonSchema: JsonSchema; path: (string | number)[] }): void {
  const { description: _description, ...kind } = jsonSchema;
  const narrow = ["number", "integer", "boolean"].includes(String(kind.type)) || kind.enum || kind.pattern;
  // Monaco completes a key with its colon only where the key's schema names a type.
  const types = kind.anyOf?.flatMap((branch) => branch.type ?? ["string", "object"]);
  if (types) Object.assign(jsonSchema, { type: [...new Set(types)] });
  if (!narrow || path.includes("card") || path.at(-1) === "id") return;
  for (const key of Object.keys(kind)) delete jsonSchema[key];
  Object.assign(jsonSchema, { type: [...new Set([kind.type, "string"])], anyOf: [kind, EXPRESSION] });
}

function generate(): JsonSchema {
  const node = z.unknown().meta({ $ref: "#/definitions/node" });
  const types = Object.fromEntries(NODE_TYPES.map((type) => [type, nodeSchema(type, node)]));
  // One conversion for all, so that the style, colour and action schemas are written once.
  const { properties = {}, definitions } = z.toJSONSchema(z.object({ card: cardSchema(node), ...types }), {
    target: "draft-7",
    override: allowExpressions,
  });
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Cardstock card",
    ...(properties.card as JsonSchema),
    definitions: {
      ...(definitions as object),
      node: {
        type: "object",
        required: ["type"],
        properties: {
          type: {
            description: "The kind of node.",
            enum: NODE_TYPES,
            enumDescriptions: NODE_TYPES.map((type) => definitionOf(type).description),
          },
        },
        // With if and then, an editor completes and reports the keys of this one type, not of all.
        allOf: NODE_TYPES.map((type) => ({
          if: { required: ["type"], properties: { type: { const: type } } },
          then: properties[type],
        })),
      },
    },
  };
}
