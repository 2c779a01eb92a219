import { Command } from "commander";
import { expect, test, vi } from "vitest";
import { PURCHASE, startTest } from "../testing/events";
import { ADMIN_KEY, runCampaign, sharedServer, textCard } from "../testing/server";
import { simulate } from "./command";
import { describeSimulate } from "./options";

const server = sharedServer();

/** Runs the command, and returns what it printed or why it failed. */
async function cardstockSimulate(line: string, key = ADMIN_KEY) {
  const printed: string[] = [];
  const spies = (["log", "error"] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation((text) => void printed.push(text)),
  );
  await describeSimulate(new Command())
    .exitOverride()
    .configureOutput({ writeErr() {} })
    .action(simulate)
    .parseAsync([...line.split(" ").filter(Boolean), "--url", server.url, "--key", key], { from: "user" })
    .catch((error) => printed.push(`Failed: ${error.message}`));
  for (const spy of spies) spy.mockRestore();
  return printed.join("\n");
}

test("a planted lift is found through the real API, and no other campaign gets an event", async () => {
  const audience = { attribute: "user.tier", op: "==", value: "gold" };
  const { id: made, placement } = await startTest(server, ["a", "b"], {
    goal: PURCHASE,
    audience,
    priority: 1,
    rollout: 0.9,
  });
  const other = await runCampaign(server.api, placement, textCard("For the rest"));
  // Visitors' ids hold the campaign's, so with that and its seed fixed, every run of this test is the same.
  const id = "planted";
  await server.services.catalogue.change((tx) =>
    tx.campaign.update({
      where: { id: made },
      data: { id, phases: { updateMany: { where: {}, data: { seed: id } } } },
    }),
  );
  const command = `${id} --rates a=15%,b=0.45 --visitors 900 --days 5 --seed 7`;

  expect(await cardstockSimulate(command)).toMatch(
    /Failed: None of the first 300 visitors got the campaign.*\n.*tier/i,
  );
  expect((await server.api.get(`/campaigns/${id}`)).simulated).toBe(false);

  const output = await cardstockSimulate(`${command} --attribute tier=gold`);
  expect(output).toMatch(/█ 900 of 900\n\d+ of them did not get the campaign.*\n.*Control.*true rate 15.00%/);
  expect(output).toContain("“Variant B” wins on purchases");
  const results = await server.api.get(`/campaigns/${id}/results`);
  expect(results).toMatchObject({ simulated: true, verdict: { winner: "b" } });
  const [a, b] = results.variants;
  expect([a.rate, b.rate]).toEqual([expect.closeTo(0.15, 1), expect.closeTo(0.45, 1)]);
  expect(b.days.length).toBeGreaterThanOrEqual(5);
  expect([b.platforms.length, b.nodes[0].node]).toEqual([3, "buy"]);
  expect(await server.api.get(`/campaigns/${other.id}/results`)).toMatchObject({
    simulated: false,
    variants: [{ users: 0, impressions: 0 }],
  });

  await cardstockSimulate(`${command.replace("900", "100")} --attribute user.tier=gold`);
  expect((await server.api.get(`/campaigns/${id}/results`)).variants).toEqual(results.variants);
});

test("a mistake is named, with what to do about it", async () => {
  const { id } = await startTest(server, ["old", "new"], { name: "Mistakes" });
  const { key } = await server.api.post("/keys", { name: "App", role: "client" });
  expect(await cardstockSimulate("")).toContain(`${id}  Mistakes (variants: old, new)`);
  expect(await cardstockSimulate("nothing")).toContain("“nothing” is not a running campaign");
  expect(await cardstockSimulate("mistakes --rates old=5%,b=5%")).toContain("--rates old=5%,new=5%");
  expect(await cardstockSimulate("mistakes --rates old=5,new=8")).toContain("Write them as a=5%");
  expect(await cardstockSimulate("mistakes --visitors 1000001")).toContain("from 1 to 1000000");
  expect(await cardstockSimulate("mistakes", key)).toMatch(/not an admin key.*open Settings/);
  expect(await cardstockSimulate("mistakes", "")).toMatch(/needs an admin key.*open Settings/);
});
