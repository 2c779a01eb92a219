import Papa from "papaparse";
import { expect, test } from "vitest";
import { resultsSchema } from "@/lib/api/results";
import { crowd, daysAgo, purchase, PURCHASE, startTest } from "../testing/events";
import { sharedServer } from "../testing/server";

const server = sharedServer();

const send = (events: unknown[]) => server.api.post("/events", { events });
const resultsOf = async (id: string, query = "") =>
  resultsSchema.parse(await server.api.get(`/campaigns/${id}/results${query}`));

test("a draft has results, all zero, and one phase to ask for", async () => {
  const { placement, variants } = await startTest(server);
  const { id } = await server.api.post("/campaigns", { name: "Draft", placement, variants });
  expect(await resultsOf(id)).toMatchObject({
    phases: [],
    variants: [
      { key: "a", name: "Control", users: 0, converted: 0, rate: null },
      { key: "b", comparison: { outcome: "too_early" } },
    ],
    verdict: { status: "too_early", winner: null },
  });
  expect((await server.api.send("GET", `/campaigns/${id}/results?phase=2`)).status).toBe(404);
  expect((await server.api.send("GET", `/campaigns/${id}/results?phase=x`)).status).toBe(422);
  expect((await server.api.send("POST", `/campaigns/${id}/simulated`)).status).toBe(409);
});

test("one variant gets impressions with or without a user id, taps, dismissals and value", async () => {
  const { id, event } = await startTest(server, ["a"], { goal: PURCHASE });
  await send([
    ...[null, null, "gus", "gus"].map((user) => event("impression", "a", user)),
    event("tap", "a", null, { node: "buy" }),
    event("dismiss", "a", "gus"),
    ...[0.1, 0.2, undefined].map((value) => purchase("gus", { value })),
  ]);
  expect(await resultsOf(id)).toMatchObject({
    variants: [{ users: 1, converted: 1, impressions: 4, taps: 1, dismissals: 1, value: 0.3 }],
    verdict: { status: "not_a_test" },
    split: null,
    estimate: null,
  });
});

test("someone seen in two arms is set aside, and a test user is left out even when named afterwards", async () => {
  const { id, event } = await startTest(server, ["a", "b"], { goal: PURCHASE });
  const visit = (user: string, at = daysAgo(0)) => [
    event("impression", "a", user, { at }),
    event("tap", "a", user, { node: user === "qa" ? "title" : "buy" }),
    purchase(user, { value: 9.99 }),
  ];
  await send([...visit("hal"), ...visit("both")]);
  await send([event("impression", "b", "both")]);
  const before = await resultsOf(id);
  expect(before).toMatchObject({
    setAside: 1,
    variants: [{ users: 1, converted: 1, value: 9.99 }, { users: 0 }],
  });

  await send(visit("qa", daysAgo(3)));
  const withTester = await resultsOf(id);
  const tester = await server.api.post("/test-users", { name: "QA", userId: "qa" });
  expect((await send([event("impression", "b", "qa")])).accepted).toBe(1);
  expect(await resultsOf(id)).toEqual(before);
  await server.api.delete(`/test-users/${tester.id}`);
  expect(await resultsOf(id)).toEqual(withTester);
  expect(withTester.variants[0].users).toBe(2);
});

test("the time still needed is at the last week's pace, and is not given while paused", async () => {
  const campaign = await startTest(server, ["a", "b"], { goal: PURCHASE });
  await send([...crowd(campaign, "a", 300, 30), ...crowd(campaign, "b", 300, 36)]);
  const { estimate } = await resultsOf(campaign.id);
  // 600 people came in three days and a half.
  expect(estimate?.days).toBe(Math.ceil(estimate!.people / (600 / 3.5)));
  await server.api.post(`/campaigns/${campaign.id}/pause`);
  expect((await resultsOf(campaign.id)).estimate).toEqual({ ...estimate, days: null });
});

test("the CSV holds every phase, with numbers as numbers and names as text", async () => {
  const campaign = await startTest(server, ["a", "b"], { name: '=Café("x")', goal: PURCHASE });
  const { id } = campaign;
  await send([...crowd(campaign, "a", 300, 150), ...crowd(campaign, "b", 300, 30)]);
  await server.api.post(`/campaigns/${id}/promote`, { variant: "a" });
  const { body, headers } = await server.api.send("GET", `/campaigns/${id}/results.csv`);
  expect(headers.get("content-type")).toBe("text/csv; charset=utf-8");
  expect(headers.get("content-disposition")).toBe('attachment; filename="cafe-x-results.csv"');
  const rows = Papa.parse<any>(body, { header: true, skipEmptyLines: true }).data;
  expect(rows.filter((row) => row.Breakdown === "total")).toMatchObject([
    { Campaign: `'=Café("x")`, Phase: "1", Variant: "Control", People: "300", Rate: "0.5", Outcome: "" },
    { Phase: "1", Converted: "30", Change: "-0.8", Outcome: "worse" },
    { Phase: "2", People: "0" },
  ]);
  expect(rows.find((row) => row.Breakdown === "day").Day).toMatch(/^\d{4}-\d\d-\d\d$/);
});
