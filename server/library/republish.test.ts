import { expect, test } from "vitest";
import { cardOf, newCard, newPlacement, ownServer, runCampaign, textCard } from "../testing/server";

const saleCard = (text: string) => cardOf({ id: "title", type: "text", text, style: { color: "$sale" } });

async function paintSale(api, hex: string) {
  const record = await api.get("/brand");
  record.brand.colors.sale = { light: hex, dark: hex };
  await api.put("/brand", record);
}

async function shown(api, placement: string) {
  const { placements } = await api.post("/deliver", { placements: [placement] });
  const { text, style } = placements[placement][0].card.root.children[0];
  return `${text} ${style.color}`;
}

const outOfDate = async (api) => (await api.get("/library/out-of-date")).items;

test("republishing takes the published design with the new brand, and leaves the draft alone", async () => {
  const { api } = await ownServer();
  await paintSale(api, "#111111");
  const placement = await newPlacement(api);
  const { cardId: card } = await runCampaign(api, placement, saleCard("Published"));
  await api.put(`/cards/${card}/draft`, { revision: 1, card: saleCard("Secret") });
  const archived = await newCard(api, saleCard("Archived"));
  await api.post(`/cards/${archived}/versions`);
  await api.post(`/cards/${archived}/archive`);
  await newCard(api, saleCard("Never published"));
  expect(await outOfDate(api)).toEqual([]);

  await paintSale(api, "#222222");
  expect(await outOfDate(api)).toMatchObject([
    { card, version: 1, changes: ["Sale colour"], live: [{ placement }] },
  ]);
  expect(await shown(api, placement)).toBe("Published #111111");

  const request = { versions: [{ card, version: 1 }] };
  const answers = await Promise.all([1, 2].map(() => api.post("/library/republish", request)));
  expect(answers.flatMap(({ republished }) => republished)).toEqual([{ card, from: 1, version: 2 }]);
  expect(answers.flatMap(({ skipped }) => skipped)).toMatchObject(request.versions);
  expect(await shown(api, placement)).toBe("Published #222222");
  expect(await api.get(`/cards/${card}`)).toMatchObject({
    card: saleCard("Secret"),
    unpublishedChanges: true,
  });
  expect((await api.get(`/cards/${card}/versions/2`)).note).toBe("Version 1 with updates to: Sale colour");
  expect(await outOfDate(api)).toEqual([]);
});

test("a live version behind the latest keeps its own design, and the list is paged", async () => {
  const { api } = await ownServer();
  await paintSale(api, "#111111");
  const placement = await newPlacement(api);
  const { cardId: card } = await runCampaign(api, placement, saleCard("Live"));
  for (const [index, words] of ["Between", "Latest"].entries()) {
    await api.put(`/cards/${card}/draft`, { revision: index + 1, card: saleCard(words) });
    await api.post(`/cards/${card}/versions`);
  }
  await paintSale(api, "#222222");

  const first = await api.get("/library/out-of-date?limit=1");
  const second = await api.get(`/library/out-of-date?limit=1&cursor=${first.nextCursor}`);
  expect([first, second]).toMatchObject([
    { items: [{ version: 1, live: [{ placement }] }] },
    { items: [{ version: 3, live: [] }], nextCursor: null },
  ]);

  await api.post("/library/republish", { versions: [3, 1, 3].map((version) => ({ card, version })) });
  expect(await shown(api, placement)).toBe("Live #222222");
  expect(await api.get(`/cards/${card}`)).toMatchObject({
    latestVersion: 5,
    unpublishedChanges: false,
    live: [{ version: 4 }],
  });
  expect((await api.get(`/cards/${card}/versions/5`)).card).toEqual(saleCard("Latest"));
});

test("a changed block puts the cards that hold it out of date", async () => {
  const { api } = await ownServer();
  const { id: block } = await api.post("/blocks", { name: "Footer", card: textCard("Old") });
  const card = await newCard(api, cardOf({ id: "foot", type: "block", block }));
  await api.post(`/cards/${card}/versions`);
  await api.put(`/blocks/${block}/draft`, { revision: 1, card: textCard("New") });
  expect(await outOfDate(api)).toMatchObject([{ card, changes: ["Footer block"] }]);
  await api.post("/library/republish", { versions: [{ card, version: 1 }] });
  expect(await outOfDate(api)).toEqual([]);
});
