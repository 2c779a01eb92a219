import fs from "node:fs";
import path from "node:path";
import { bareTest, expect, startStudio, test } from "./support/test";

const card = { schemaVersion: 1, root: { id: "title", type: "text", text: "Still here" } };

bareTest("what was acknowledged is there after kill -9, which takes Postgres down too", async () => {
  const studio = await startStudio();
  try {
    const { id } = await studio.api.post("/cards", { name: "Kept", card });
    await studio.api.post(`/cards/${id}/versions`, { goLive: { placement: "home_top" } });
    await expect(startStudio({ CARDSTOCK_DATA_DIR: studio.dataDir })).rejects.toThrow(
      /Exit code 1\n.*\nAnother Cardstock server is using .*\.\n$/,
    );

    const pidFile = path.join(studio.dataDir, "postgres/postmaster.pid");
    expect(fs.existsSync(pidFile)).toBe(true);
    await studio.kill();
    await expect.poll(() => fs.existsSync(pidFile)).toBe(false);

    await studio.restart();
    const { placements } = await studio.api.post("/deliver", { placements: ["home_top"] });
    expect(placements.home_top[0].card.root.text).toBe("Still here");
    expect(await studio.kill("SIGTERM")).toBe(0);
    expect(fs.existsSync(pidFile)).toBe(false);
  } finally {
    await studio.stop();
  }
});

test("a taken port is one sentence", async ({ studio }) => {
  const { port } = new URL(studio.url);
  await expect(startStudio({ PORT: port })).rejects.toThrow(
    new RegExp(`^Exit code 1\nPort ${port} is already in use.*\n$`),
  );
});

test("pages open for a signed-in visitor, and send anyone else to sign in", async ({ page, context }) => {
  await page.goto("/");
  await expect(page).toHaveURL("/cards");
  await context.clearCookies();
  await page.goto("/");
  await expect(page).toHaveURL("/sign-in");
});
