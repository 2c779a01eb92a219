import { expect, test } from "vitest";
import { card, column, text } from "@/lib/testing/cards";
import { newPlacement, runCampaign, sharedServer } from "../testing/server";

const server = sharedServer();

const using = (block) => card(column("card", [{ id: "it", type: "block", block }]));
const create = (name, source = card(text("words"))) => server.api.post("/blocks", { name, card: source });
const save = (id, source, revision = 1) =>
  server.api.send("PUT", `/blocks/${id}/draft`, { revision, card: source });

test("a block gets an id from its name, and a stale save overwrites nothing", async () => {
  const ids = [];
  for (const name of ["Café header", "Café header", "見出し", "constructor"])
    ids.push((await create(name)).id);
  expect(ids).toEqual(["cafe-header", "cafe-header-2", "block", "constructor-2"]);
  expect((await save("block", card(text("new")))).body).toEqual({ revision: 2 });
  expect((await save("block", card(text("stale")))).status).toBe(409);
  expect((await server.api.get("/library")).blocks.block).toEqual({
    name: "見出し",
    card: card(text("new")),
  });
});

test("a block that would contain itself is refused, also when two saves make the loop together", async () => {
  const [a, b] = [(await create("a")).id, (await create("b")).id];
  expect((await save(a, using(a))).body.error.message).toContain("cannot contain itself");
  const answers = await Promise.all([save(a, using(b)), save(b, using(a))]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
});

test("a version keeps the block as it was, and a block in use cannot be deleted", async () => {
  const { id } = await create("Footer");
  const placement = await newPlacement(server.api);
  const campaign = await runCampaign(server.api, placement, using(id));
  const holder = await create("Holder", using(id));
  await server.api.post("/cards", {
    name: "Lookalike",
    card: card({ type: "custom", props: { block: id } }),
  });
  await save(id, card(text("changed")));

  const { placements } = await server.api.post("/deliver", { placements: [placement] });
  expect(placements[placement][0].card.root.children).toEqual([{ id: "it", type: "text", text: "words" }]);
  const user = campaign.cardId;
  await server.api.put(`/cards/${user}/draft`, { revision: 1, card: card(text("plain")) });
  expect(await server.api.get(`/blocks/${id}/uses`)).toMatchObject({
    uses: [
      { id: user, draft: false, versions: [1] },
      { id: holder.id, kind: "block" },
    ],
  });
  await expect(server.api.delete(`/blocks/${id}`)).rejects.toThrow(/409.*used in/);

  await server.api.delete(`/blocks/${holder.id}`);
  await server.api.post(`/cards/${user}/versions`, { goLive: { campaigns: [campaign.id] } });
  await server.api.delete(`/blocks/${id}`);
  expect((await server.api.get(`/cards/${user}/versions/1`)).snapshot.blocks[id].card).toEqual(
    card(text("words")),
  );
});
