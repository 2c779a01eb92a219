import * as z from "zod";
import { errorAnswerSchema } from "@/lib/api/errors";
import { cardJsonSchema } from "@/lib/card/json-schema";
import { API, type Route } from "./route";

type Json = Record<string, unknown>;
type Side = "input" | "output";

const SCHEMAS = "#/components/schemas";
const FILE_BODY = { required: true, content: { "application/octet-stream": {} } };

/** The OpenAPI 3.1 document of the routes, with no reference to anything outside itself. */
export function openApiDocument(routes: Route[]): Json {
  const schemas: Json = {};

  /** Files a schema under `name`, with its definitions beside it, and returns a JSON body of that schema. */
  function content(name: string, jsonSchema: object): Json {
    const { definitions = {}, $defs = definitions, $schema, ...schema } = retarget(jsonSchema, name);
    schemas[name] = schema;
    for (const [key, definition] of Object.entries($defs as Json)) schemas[`${name}.${key}`] = definition;
    return { "application/json": { schema: { $ref: `${SCHEMAS}/${name}` } } };
  }

  content("Card", cardJsonSchema());
  const refused = {
    description: "Refused",
    content: content("Error", toJsonSchema(errorAnswerSchema, "output")),
  };

  const paths: Record<string, Json> = {};
  for (const route of routes) {
    const body = route.body && toJsonSchema(route.body, "input");
    (paths[route.path] ??= {})[route.method.toLowerCase()] = {
      operationId: route.name,
      summary: route.summary,
      "x-permission": route.permission,
      security: route.permission === "public" ? [] : [{ key: [] }, { session: [] }],
      parameters: [...parameters(route.params, "path"), ...parameters(route.query, "query")],
      requestBody: route.takesFile
        ? FILE_BODY
        : body && {
            required: Boolean(body.required?.length),
            content: content(`${route.name}Body`, body),
          },
      responses: {
        [route.status ?? 200]: {
          description: "Done",
          content: route.answerType
            ? { [route.answerType]: {} }
            : content(`${route.name}Answer`, toJsonSchema(route.answer, "output")),
        },
        "4XX": refused,
      },
    };
  }

  const securitySchemes = {
    key: { type: "http", scheme: "bearer", description: "An admin key, or a client key for delivery." },
    session: { type: "apiKey", in: "cookie", name: "cardstock.session_token" },
  };
  return {
    openapi: "3.1.0",
    info: { title: "Cardstock", version: "1" },
    paths,
    components: { schemas, securitySchemes },
  };
}

function toJsonSchema(schema: z.ZodType, io: Side): z.core.JSONSchema.BaseSchema {
  return z.toJSONSchema(schema, {
    io,
    unrepresentable: "any",
    override({ jsonSchema }) {
      // Later releases add keys to answers, and a generated client must not refuse them.
      if (io === "output" && jsonSchema.additionalProperties === false)
        delete jsonSchema.additionalProperties;
    },
  });
}

/** Points a schema's references at where their targets are filed. */
function retarget(jsonSchema: object, name: string): Json {
  return JSON.parse(JSON.stringify(jsonSchema), (key, value) => {
    if (key !== "$ref" || typeof value !== "string") return value;
    if (value === `${API}/card.schema.json`) return `${SCHEMAS}/Card`;
    return value.replace(
      /^#(\/(?:\$defs|definitions)\/)?/,
      (_, inner) => `${SCHEMAS}/${name}${inner ? "." : ""}`,
    );
  });
}

function parameters(schema: z.ZodType | undefined, place: "path" | "query"): Json[] {
  if (!schema) return [];
  const { properties = {}, required = [] } = toJsonSchema(schema, "input");
  return Object.entries(properties).map(([name, value]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: value,
  }));
}
