import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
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

bareTest("stopping npm start stops the server and its Postgres", async () => {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "cardstock-e2e-"));
  const env = { ...process.env, PORT: "0", HOST: "", DATABASE_URL: "", CARDSTOCK_DATA_DIR: dataDir };
  const npm = spawn("npm", ["start"], { env, stdio: ["ignore", "pipe", "ignore"] });
  let output = "";
  npm.stdout.on("data", (chunk) => (output += chunk));
  try {
    await expect.poll(() => output, { timeout: 50_000 }).toContain("Cardstock is ready at http://127.0.0.1:");
  } finally {
    npm.kill("SIGTERM");
  }
  await expect.poll(() => npm.stdout.closed).toBe(true);
  expect(fs.existsSync(path.join(dataDir, "postgres/postmaster.pid"))).toBe(false);
  fs.rmSync(dataDir, { recursive: true });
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
  await page.goto("/cards");
  await expect(page).toHaveURL("/sign-in?next=%2Fcards");
});
