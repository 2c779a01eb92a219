import * as z from "zod";

// All that an app built for schema version 1 knows. It is written out here, and imports nothing of
// the format's, so that a key which is added there without a version fails the tests that use it.

const number = z.number();
const hex = z.string().regex(/^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i);
const color = z.union([hex, z.strictObject({ light: hex, dark: hex })]);
const size = z.union([number, z.string().regex(/^(?:fill|hug|[\d.]+%)$/)]);
const numbers = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, number]));
const flags = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, z.boolean()]));
const some = (shape) => z.strictObject(shape).partial();
const sides = z.union([number, some(numbers("top", "end", "bottom", "start"))]);
const place = z.enum(["start", "center", "end"]);
const picture = {
  fit: z.enum(["cover", "contain", "fill"]),
  size: z.strictObject(numbers("width", "height")),
  sizes: z.array(z.strictObject({ width: number, src: z.string() })),
};

const style = some({
  ...numbers("weight", "minWidth", "maxWidth", "minHeight", "maxHeight", "aspectRatio", "gap", "opacity"),
  ...numbers("fontSize", "fontWeight", "lineHeight", "letterSpacing", "maxLines"),
  ...flags("wrap", "italic", "underline", "strike"),
  width: size,
  height: size,
  padding: sides,
  margin: sides,
  align: place,
  textAlign: place,
  justify: z.enum(["start", "center", "end", "between"]),
  anchor: z.string().regex(/^(?:(?:top|bottom)(?:-start|-end)?|start|center|end)$/),
  offset: some(numbers("x", "y")),
  radius: z.union([number, some(numbers("topStart", "topEnd", "bottomEnd", "bottomStart"))]),
  color,
  background: z.union([
    color,
    z.strictObject({ gradient: z.array(color), angle: number }),
    some({ image: z.string(), ...picture }),
  ]),
  border: z.strictObject({ width: number, color }),
  shadow: z.strictObject({ ...numbers("x", "y", "blur"), color }),
  fontFamily: z.string(),
});

const tagged = (type: string, keys = {}) => some(keys).extend({ type: z.literal(type) });

const onTap = z.array(
  z.discriminatedUnion("type", [
    tagged("open", { url: z.string() }),
    tagged("emit", { name: z.string(), params: z.record(z.string(), z.json()) }),
    tagged("track", { name: z.string() }),
    tagged("dismiss"),
  ]),
);

const icon = {
  icon: z.string(),
  drawing: z.strictObject({ viewBox: number, strokeWidth: number, paths: z.array(z.string()) }),
};
const nodeOf = (type: string, keys = {}) =>
  tagged(type, { key: z.string(), label: z.string(), style, onTap, ...keys }).extend({ id: z.string() });
const container = (type: string, keys = {}) => nodeOf(type, keys).extend({ children: z.array(node) });

const node = z.lazy(() =>
  z.discriminatedUnion("type", [
    container("column"),
    container("row"),
    container("stack"),
    container("grid", { columns: z.int() }),
    nodeOf("text", { text: z.union([z.string(), z.array(some({ text: z.string(), style, onTap }))]) }),
    nodeOf("image", { src: z.string(), ...picture }),
    nodeOf("icon", icon),
    nodeOf("button", { text: z.string(), disabled: z.boolean(), ...icon }),
    nodeOf("divider"),
    nodeOf("spacer"),
    nodeOf("custom", { component: z.string(), props: z.record(z.string(), z.json()) }),
  ]),
);

export const schemaOne = z.strictObject({
  schemaVersion: z.literal(1),
  direction: z.literal("rtl").optional(),
  fonts: z
    .array(
      z.strictObject({
        family: z.string(),
        weight: z.union([number, z.tuple([number, number])]),
        italic: z.boolean(),
        src: z.string(),
      }),
    )
    .optional(),
  root: node,
});
