import { expect, test } from "vitest";
import { newPlacement, runCampaign, sharedServer, textCard } from "../testing/server";

const server = sharedServer();

test("a placement is created once, renamed and deleted", async () => {
  const answers = await Promise.all(
    [1, 2, 3].map(() => server.api.send("POST", "/placements", { key: "cart" })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  expect(await server.api.patch("/placements/cart", { name: "Cart" })).toMatchObject({
    key: "cart",
    name: "Cart",
  });
  await server.api.delete("/placements/cart");
  expect((await server.api.send("GET", "/placements/cart")).status).toBe(404);
});

test("the list pages by key and shows what is live, the winner first", async () => {
  const key = await newPlacement(server.api);
  const winner = await runCampaign(server.api, key, textCard("a"), 1);
  const second = await runCampaign(server.api, key, textCard("b"));
  await server.api.post(`/campaigns/${(await runCampaign(server.api, key, textCard("c"))).id}/pause`);

  const first = await server.api.get("/placements?limit=2");
  expect(first.items.map((placement) => placement.key)).toEqual(["home_feed", "home_top"]);
  expect(await server.api.get(`/placements?cursor=${first.nextCursor}`)).toMatchObject({
    items: [{ key, campaignCount: 3, live: [{ id: winner.id }, { id: second.id }] }],
    nextCursor: null,
  });
  await expect(server.api.delete(`/placements/${key}`)).rejects.toThrow(/409.*3 campaigns/);
});
