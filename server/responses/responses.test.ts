import Papa from "papaparse";
import { expect, test } from "vitest";
import { flowOf, liveFlow, tapping, verifiedUser } from "../testing/flows";
import { sharedServer } from "../testing/server";
import { BATCH } from "./csv";

const server = sharedServer();

const score = { id: "score", type: "rating", label: "Score", required: true };
const comment = { id: "comment", type: "textField", label: "Comment" };
const surveyOf = (...fields: object[]) =>
  flowOf([{ id: "survey", type: "form", children: [...fields, tapping({ type: "submit" })] }]);

async function csvOf(card: string) {
  const text = await server.api.get(`/cards/${card}/responses.csv?form=survey`);
  return Papa.parse<string[]>(text, { skipEmptyLines: true, delimiter: "," }).data;
}

test("a submission is stored once, with where it came from, and without its passwords", async () => {
  const { api } = server;
  const password = { id: "pin", type: "textField", label: "PIN", kind: "password" };
  const { id, cardId, open } = await liveFlow(api, surveyOf(score, password));
  const [ann, impostor] = [await open(await verifiedUser(api, "ann")), await open({ id: "ann" })];
  const form = { score: 4, pin: "hunter2", unknown: "hunter2" };
  await impostor.call({ id: "same", form: { score: 1 } });
  const answers = await Promise.all([1, 2, 3].map(() => ann.call({ id: "same", form })));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);

  const origin = { version: 1, campaign: id, variant: "a", userId: "ann" };
  const { items } = await api.get(`/cards/${cardId}/responses?form=survey`);
  expect(items).toMatchObject([
    { ...origin, verified: true, answers: { score: 4 } },
    { ...origin, verified: false, answers: { score: 1 } },
  ]);
  expect(JSON.stringify(await server.sql(`SELECT * FROM "Response"`))).not.toContain("hunter2");

  await api.delete(`/responses/${items[1].id}`);
  expect((await api.get("/forms")).items).toMatchObject([{ card: cardId, form: "survey", count: 1 }]);
});

test("a submission that breaks a rule or a limit is refused, and not stored", async () => {
  const long = Array.from({ length: 25 }, (_, index) => ({ ...comment, id: `c${index}` }));
  const { cardId, open } = await liveFlow(server.api, surveyOf(score, comment, ...long));
  const { call } = await open();
  const filled = Object.fromEntries(long.map(({ id }) => [id, "x".repeat(10_000)]));
  for (const [form, status] of [
    [{}, 422],
    [{ score: "5" }, 422],
    [{ score: 5, comment: "\0" }, 422],
    [{ score: 5, comment: "\ud800" }, 422],
    [{ score: 5, comment: "x".repeat(10_001) }, 422],
    [{ score: 5, ...filled }, 413],
  ])
    expect((await call({ form })).status).toBe(status);
  expect([(await csvOf(cardId)).length, server.errors]).toEqual([1, []]);
});

test("a form has the columns of all its versions, a summary, and a CSV in which text stays text", async () => {
  const { api } = server;
  const { id, cardId, open } = await liveFlow(api, surveyOf(score, comment));
  await (await open({ id: "@ann" })).call({ form: { score: 5, comment: '=1+1, "quoted"\nand more' } });
  const options = [{ value: "p", text: "Price" }, { value: "s", text: "Speed" }, "Looks"];
  const likes = { id: "likes", type: "select", label: "Likes", multiple: true, options };
  await api.put(`/cards/${cardId}/draft`, {
    revision: 1,
    card: surveyOf({ ...score, label: "Stars" }, likes),
  });
  await api.post(`/cards/${cardId}/versions`, { goLive: { campaigns: [id] } });
  await (await open()).call({ form: { score: 2, likes: ["p", "s"] } });

  const { count, tallies } = await api.get(`/cards/${cardId}/responses/summary?form=survey`);
  const counted = ({ choices }) => choices.map(({ text, count }) => `${text}: ${count}`).join(", ");
  expect([count, ...tallies.map((tally) => [tally.answered, tally.average, counted(tally)])]).toEqual([
    2,
    [2, 3.5, "5: 1, 4: 0, 3: 0, 2: 1, 1: 0"],
    [1, undefined, "Price: 1, Speed: 1, Looks: 0"],
  ]);
  expect((await csvOf(cardId)).map((row) => row.slice(1, -1))).toEqual([
    ["Stars", "Likes", "Comment", "User id", "Verified", "Campaign", "Variant", "Version"],
    ["2", "Price, Speed", "", "", "no", "A flow", "a", "2"],
    ["5", "", `'=1+1, "quoted"\nand more`, "'@ann", "no", "A flow", "a", "1"],
  ]);
});

test("an export and the list of forms leave nothing out between their pages", async () => {
  const { cardId } = await liveFlow(server.api, surveyOf(score));
  await server.sql(
    `INSERT INTO "Response" (id, "cardId", version, form, "campaignId", variant, verified, answers)
     SELECT 'r' || n, $1, 1, CASE WHEN n > 2 THEN 'survey' ELSE 'other' || n END, 'gone', 'a', false, '{"score":3}'
     FROM generate_series(1, $2) n`,
    [cardId, BATCH * 2 + 3],
  );
  const rows = (await csvOf(cardId)).slice(1);
  expect([rows.length, new Set(rows.map((row) => row.at(-1))).size]).toEqual([BATCH * 2 + 1, BATCH * 2 + 1]);
  expect(rows.join()).not.toContain("\ufeff");

  const first = await server.api.get("/forms?limit=2");
  const second = await server.api.get(`/forms?limit=1&cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items].map(({ form }) => form)).toEqual(["survey", "other2", "other1"]);
});
