import { expect, test } from "vitest";
import priceDrop from "@/examples/price-drop.json" with { type: "json" };
import { deliveredCardSchema } from "@/lib/resolve/delivered";
import { schemaOne } from "@/lib/testing/schema-one";
import { cardOf, newPlacement, runCampaign, sharedServer, shownIn, textCard } from "../testing/server";

const server = sharedServer();

async function placementWith(...cards: object[]) {
  const placement = await newPlacement(server.api);
  for (const card of cards.toReversed()) await runCampaign(server.api, placement, card);
  return placement;
}

test("a card follows the request's user, data, locale and time zone", async () => {
  const placement = await placementWith({
    ...textCard(
      "{{ user.id }}, {{ user.name }}: {{ money(data.price, 'EUR') }} {{ date(data.at, 'short') }}",
    ),
    translations: { de: { title: { text: "Für {{ user.name }}: {{ number(data.price) }}" } } },
  });
  const shownFor = (client) =>
    shownIn(server.api, placement, {
      user: { id: "u-1", attributes: { name: "Mika", id: "forged" } },
      data: { price: 1234.5, at: "2030-03-31T20:00:00Z" },
      client,
    });
  expect(await shownFor({})).toEqual(["u-1, Mika: €1,234.50 3/31/30"]);
  expect(await shownFor({ locale: "en-GB", timeZone: "Asia/Tokyo" })).toEqual([
    "u-1, Mika: €1,234.50 01/04/2030",
  ]);
  expect(await shownFor({ locale: "de-DE" })).toEqual(["Für Mika: 1.234,5"]);
});

test("one person's values never reach another, and a withheld card gives way to the next", async () => {
  const placement = await placementWith(textCard("Hi {{ user.name }}"), textCard("Hello"));
  const names = Array.from({ length: 40 }, (_, n) => (n % 4 === 3 ? undefined : `{{ state.x }} ${n}`));
  const shown = await Promise.all(
    names.map((name) => shownIn(server.api, placement, { limit: 1, user: { attributes: { name } } })),
  );
  expect(shown.flat()).toEqual(names.map((name) => (name ? `Hi ${name}` : "Hello")));
});

test("an app never gets anything newer than it declared", async () => {
  const uncovered = { ...cardOf({ type: "progress" }), schemaVersion: 2 };
  const placement = await placementWith(uncovered, priceDrop);
  const cardsFor = async (schemaVersion?: number) => {
    const request = {
      placements: [placement],
      limit: 2,
      client: { schemaVersion },
      data: priceDrop.samples[0].data,
    };
    return (await server.api.post("/deliver", request)).placements[placement].map(({ card }) => card);
  };
  for (const declared of [2, undefined, 99, 1]) {
    const cards = await cardsFor(declared);
    if (declared > 1) {
      expect(cards.map((card) => deliveredCardSchema.parse(card).schemaVersion)).toEqual([2, 2]);
    } else {
      expect(cards.map((card) => schemaOne.parse(card).schemaVersion)).toEqual([1]);
      expect(JSON.stringify(cards)).toContain("Ends 31 March");
    }
  }
});

test("data that nests without end, or makes repeats explode, costs only that card", async () => {
  const each = { each: "{{ data.list }}" };
  const placement = await placementWith(
    cardOf({
      type: "button",
      text: "Go",
      onTap: [{ type: "emit", name: "go", params: { all: "{{ data.deep }}" } }],
    }),
    cardOf({ type: "column", repeat: each, children: [{ type: "text", text: "x", repeat: each }] }),
    textCard("Plain"),
  );
  const data = `{"deep":${"[".repeat(50_000)}${"]".repeat(50_000)},"list":[${Array(5000).fill(0)}]}`;
  const answer = await server.api.post("/deliver", `{"placements":["${placement}"],"data":${data}}`);
  expect(answer.placements[placement][0].card.root.children[0].text).toBe("Plain");
  expect(server.errors).toEqual([]);
});
