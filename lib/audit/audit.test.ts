import fc from "fast-check";
import { expect, test } from "vitest";
import { BLACK, CLEAR, contrastOf, fade, over, parseColor, toHex, UNKNOWN, WHITE } from "./color";
import { checkButton, checkLabel, checkWeight } from "./content";
import { nearestPassing, neededRatio, worstRatio } from "./contrast";
import { bitmapAt, contains, gradientAt } from "./geometry";

const on = (behind) => ({ behind, black: BLACK, white: WHITE });
const patch = (samples, pictured = false) => ({ samples, pictured });
const box = { x: 10, y: 10, width: 200, height: 100 };
const onTap = [{ type: "dismiss" }];

test.each([
  ["#000", 21],
  ["#767676", 4.54],
  ["#777777", 4.48],
  ["rgb(255, 0, 0)", 4],
  ["rgba(0, 0, 0, 0.5)", 3.98],
  ["#00000000", 1],
])("%s on white has a contrast of %d", (color, ratio) => {
  expect(worstRatio(patch([on(WHITE)]), parseColor(color))).toBeCloseTo(ratio, 2);
});

test("large text needs less", () => {
  const needs = [neededRatio(23, 600), neededRatio(24, 400), neededRatio(18, 700), neededRatio(19, 700)];
  expect(needs).toEqual([4.5, 3, 4.5, 3]);
});

test("a speck in a picture is forgiven, and what cannot be read is not judged", () => {
  const samples = [on(BLACK), ...Array(39).fill(on(WHITE))];
  expect(worstRatio(patch(samples), BLACK)).toBe(1);
  expect(worstRatio(patch(samples, true), BLACK)).toBeCloseTo(21);
  expect(worstRatio(patch([on(over(fade(BLACK, 0.5), UNKNOWN))]), BLACK)).toBe(Infinity);
  expect(worstRatio(patch([on(over(BLACK, UNKNOWN))]), BLACK)).toBe(1);
});

test("on any plain background there is a colour that passes, and one that passes already is kept", () => {
  const color = fc
    .integer({ min: 0, max: 0xffffff })
    .map((n) => parseColor(`#${n.toString(16).padStart(6, "0")}`));
  const property = fc.property(color, color, (ink, behind) => {
    const found = nearestPassing(ink, (other) => contrastOf(other, behind) >= 4.5);
    expect(contrastOf(parseColor(found), behind)).toBeGreaterThanOrEqual(4.5);
    const [black, white] = [BLACK, WHITE].map((end) => contrastOf(end, behind));
    if (contrastOf(ink, behind) >= 4.5 && Math.max(black, white) >= 4.5) expect(found).toBe(toHex(ink));
  });
  fc.assert(property, { seed: 3 });
});

test("gradients, pictures and corners are read as CSS draws them", () => {
  expect(toHex(gradientAt([BLACK, WHITE], 90, box, { x: 60, y: 20 }))).toBe("#404040");
  expect(toHex(gradientAt([BLACK, WHITE, BLACK], 180, box, { x: 10, y: 60 }))).toBe("#FFFFFF");
  expect(toHex(gradientAt([BLACK, WHITE], 135, box, { x: 210, y: 110 }))).toBe("#FFFFFF");
  const halves = { width: 1, height: 2, data: [0, 0, 0, 255, 255, 255, 255, 255] };
  expect(bitmapAt(halves, "cover", box, { x: 15, y: 15 })).toEqual(BLACK);
  expect(bitmapAt(halves, "fill", box, { x: 15, y: 100 })).toEqual(WHITE);
  expect(bitmapAt(halves, "contain", box, { x: 15, y: 15 })).toEqual(CLEAR);
  expect(contains(box, { x: 12, y: 12 }, { topStart: 20 })).toBe(false);
  expect(contains(box, { x: 208, y: 12 }, { topStart: 20 })).toBe(true);
});

test.each([
  [{ type: "image" }, true],
  [{ type: "image", label: " " }, true],
  [{ type: "image", label: "" }, false],
  [{ type: "image", label: "", onTap }, true],
  [{ type: "icon" }, false],
  [{ type: "icon", onTap }, true],
  [{ type: "button", icon: "x" }, true],
  [{ type: "row", onTap, children: [{ type: "icon" }] }, true],
  [{ type: "row", onTap, children: [{ type: "text", text: [{ text: "Go" }] }] }, false],
])("%j lacks a label: %s", (node, lacks) => {
  expect(checkLabel({ id: "it", ...node })?.kind).toBe(lacks ? "label" : undefined);
});

test("a dead button takes only a link that can be opened", () => {
  const button = { id: "it", type: "button", text: "Go" };
  expect(checkButton({ ...button, disabled: true })).toBeUndefined();
  const [link, inherit] = checkButton(button, { id: "card", type: "row", onTap }).fixes;
  expect(link.answer(" example.com/a ")[0].value).toEqual([{ type: "open", url: "https://example.com/a" }]);
  expect(link.answer("sale")).toContain("Start the link");
  expect(inherit.operations[0].value).toEqual(onTap);
});

test.each([
  [{ bytes: 500_000, width: 4000, height: 3000 }, undefined],
  [{ bytes: 500_001 }, "weighs 501 KB"],
  [{ bytes: 2_340_000 }, "weighs 2.3 MB"],
  [{ width: 4000, height: 3000 }, "is 4000 × 3000 pixels"],
  [{}, undefined],
])("a background of %j %s", (weight, words) => {
  const node = { id: "it", type: "row", style: { background: { image: "/a.png" } } };
  const message = checkWeight(node, new Map([["/a.png", weight]]))?.message;
  expect(message).toEqual(words && expect.stringContaining(words));
});
