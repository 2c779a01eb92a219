import { expect, test } from "vitest";
import { imported } from "../testing/imported";
import { YOSEF } from "../testing/layouts";

test("components become nodes, alone or in a list, and an unknown property is reported", () => {
  const { card, format, notes } = imported(YOSEF);
  expect([format, card.schemaVersion]).toEqual(["yosef", 1]);
  expect(card.root).toMatchObject({
    style: { padding: 8 },
    children: [
      {
        text: "Olá",
        style: { fontSize: 24, fontWeight: 700, color: "#FF000080", margin: { start: 4, end: 2 } },
      },
      { type: "button", text: "Sim", onTap: [{ type: "emit", name: "accept" }] },
    ],
  });
  expect(notes).toMatchObject([{ path: "children[1].properties[2].value", kind: "left out" }]);
  expect(imported([YOSEF]).card).toEqual(card);
});
