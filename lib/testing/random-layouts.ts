import { ANCHORS } from "../card/style";
import { library as plainLibrary } from "./cards";

const PICTURES = ["640x360", "300x300", "240x320", "96x64"];

/** Half of the pictures are the library's, whose size is known before they load. */
export const library = {
  ...plainLibrary,
  images: Object.fromEntries(
    PICTURES.map((name) => {
      const [width, height] = name.split("x").map(Number);
      return [`/media/${name}.webp`, { width, height, sizes: [] }];
    }),
  ),
};

const WORDS =
  "a to new for all the sale free your save 20% today gifts order spring member weekend delivery exclusive collection".split(
    " ",
  );

/** Numbers from 0 up to 1, the same for the same seed, and choices made with them. */
export function dice(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (least: number, most: number) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (share: number) => next() < share,
    pick: (...options) => options[between(0, options.length - 1)],
  };
}

/**
 * A card of nested rows, columns, stacks and grids. Every layout key is drawn by itself, with no regard to whether the
 * result fits or makes sense.
 */
export function randomLayout(seed: number) {
  const { between, chance, pick } = dice(seed);
  const maybe = (share, make) => (chance(share) ? make() : undefined);
  const words = (most) => Array.from({ length: between(1, most) }, () => pick(...WORDS)).join(" ");
  const sides = (most) =>
    chance(0.5)
      ? between(1, most)
      : Object.fromEntries(
          ["top", "end", "bottom", "start"].map((side) => [side, maybe(0.5, () => between(0, most))]),
        );
  const size = (least, most) =>
    pick("fill", "fill", "hug", between(least, most), between(least, most), `${between(2, 9) * 10}%`);
  let count = 0;

  const boxStyle = (parent) => ({
    width: maybe(0.45, () => size(32, 160)),
    height: maybe(0.25, () => size(24, 140)),
    weight: maybe(0.2, () => pick(0.5, 2, 3)),
    minWidth: maybe(0.04, () => between(30, 120)),
    maxWidth: maybe(0.06, () => between(80, 260)),
    minHeight: maybe(0.06, () => between(20, 90)),
    maxHeight: maybe(0.04, () => between(40, 160)),
    aspectRatio: maybe(0.05, () => pick(1, 1.5, 2, 0.8, 16 / 9)),
    padding: maybe(0.35, () => sides(16)),
    margin: maybe(0.2, () => sides(12)),
    border: maybe(0.15, () => ({ width: between(1, 4) })),
    radius: maybe(0.2, () => between(2, 16)),
    background: maybe(0.3, () => pick("#4F46E522", "#F59E0B33", { light: "#10B98122", dark: "#10B98155" })),
    fontSize: maybe(0.2, () => between(11, 22)),
    ...(parent === "stack" && {
      anchor: maybe(0.7, () => pick(...ANCHORS)),
      offset: maybe(0.3, () => ({ x: between(-12, 12), y: between(-12, 12) })),
    }),
  });

  const span = () => ({
    text: `${words(3)} `,
    style: maybe(0.6, () => pick({ fontWeight: 700 }, { fontSize: between(11, 24) }, { strike: true })),
  });
  const text = () => ({
    type: "text",
    text: chance(0.15) ? [span(), span(), { text: words(2) }] : words(pick(1, 2, 3, 6, 20)),
    style: {
      fontWeight: maybe(0.3, () => pick(500, 600, 700)),
      lineHeight: maybe(0.2, () => pick(1, 1.15, 1.5)),
      maxLines: maybe(0.15, () => between(1, 3)),
      textAlign: maybe(0.2, () => pick("center", "end")),
    },
  });
  const leaves = [
    text,
    text,
    text,
    text,
    () => ({
      type: "button",
      text: words(2),
      icon: maybe(0.3, () => "star"),
      onTap: [{ type: "open", url: "app://sale" }],
    }),
    () => ({
      type: "image",
      src: pick("/media/", "https://pictures.example/") + pick(...PICTURES) + ".webp",
    }),
    () => ({ type: "icon", icon: "heart" }),
    () => ({ type: pick("divider", "spacer") }),
  ];

  const container = (depth) => {
    const type = pick("column", "column", "row", "row", "stack", "grid");
    const line = type === "row" || type === "column";
    return {
      type,
      columns: type === "grid" ? between(2, 3) : undefined,
      style: type !== "stack" && {
        gap: maybe(0.6, () => between(2, 16)),
        align: maybe(0.4, () => pick("start", "center", "end")),
        justify: maybe(0.35, () => pick("start", "center", "end", "between")),
        wrap: maybe(line ? (type === "row" ? 0.25 : 0.03) : 0, () => true),
      },
      children: Array.from({ length: between(depth === 0 ? 2 : 1, 4) }, () => node(depth + 1, type)),
    };
  };

  const node = (depth, parent) => {
    const id = `n${count++}`;
    const own = chance([1, 0.6, 0.35, 0.2][depth] ?? 0) ? container(depth) : pick(...leaves)();
    const style = { ...boxStyle(parent), ...own.style };
    return { id, ...own, style, visible: maybe(depth === 0 ? 0 : 0.05, () => false) };
  };

  return JSON.parse(JSON.stringify({ schemaVersion: 1, root: node(0, "column") }));
}
