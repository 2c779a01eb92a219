import { expect, test } from "vitest";
import { DIVKIT, FIGMA, YOSEF } from "@/lib/formats/testing/layouts";
import { cardOf, sharedServer } from "../testing/server";

const server = sharedServer();

test("a file as it was saved becomes a card that can be created and published", async () => {
  const file = Buffer.from(`\ufeff\`\`\`json\n${JSON.stringify(DIVKIT)}\n\`\`\``, "utf16le");
  const { from, name, card, notes } = await server.api.post("/convert", file);
  expect([from, name, notes.length]).toEqual(["divkit", "offer", 1]);
  const { id } = await server.api.post("/cards", { name, card });
  expect(await server.api.post(`/cards/${id}/versions`, {})).toMatchObject({ version: 1 });
});

test("it takes one frame, and writes a native format", async () => {
  const { card, frames } = await server.api.post("/convert?frame=Terms&to=stac", FIGMA);
  expect(frames).toEqual(["Offer", "Terms"]);
  expect(JSON.stringify(card)).toContain('"data":"Small print"');
  expect(JSON.stringify(card)).not.toContain("price");
});

test("a personal card is written with its sample's values, and says so", async () => {
  const card = {
    ...cardOf({ type: "text", text: "Hi {{ user.name }}" }),
    samples: [{ name: "Mika", user: { name: "Mika" } }],
  };
  const converted = await server.api.post("/convert?to=stac", card);
  expect(JSON.stringify(converted.card)).toContain("Hi Mika");
  expect(converted.notes[0].message).toContain("the sample “Mika”");
});

test.each([
  ["", '{ "a" 1 }', 400, "Line 1, column 7"],
  ["", Buffer.from('{"a":"é"}', "latin1"), 400, "Save it again as UTF-8"],
  ["", { a: 1 }, 422, "not a layout"],
  ["?from=figma", YOSEF, 422, "no Figma frame"],
  ["?to=flash", YOSEF, 422, "to"],
  ["?to=duit", cardOf({ type: "text", text: "{{ user.name }}" }), 422, "cannot be written as Duit"],
])("a refusal names its cause: %s %#", async (query, file, status, cause) => {
  const answer = await server.api.send("POST", `/convert${query}`, file);
  expect([answer.status, answer.body.error.message]).toEqual([status, expect.stringContaining(cause)]);
});
