import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../ports";
import { sql } from "../../testing/server";
import { connectionUrl, findPostmaster, isPostgres, openCluster, spawnPostgres } from "./cluster";
import { startEmbeddedPostgres } from "./postgres";

const PATIENTLY = { timeout: 30_000 };

/** A data folder inside a 0700 one, which Postgres's own account cannot enter when the tests run as root. */
function privateDataDir() {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), "cardstock-test-"));
  onTestFinished(() => fs.rmSync(parent, { recursive: true }));
  return path.join(parent, "my data");
}

async function start(dataDir: string) {
  const postgres = await startEmbeddedPostgres(dataDir, { info() {}, error() {} });
  onTestFinished(postgres.stop);
  return postgres;
}

test("it runs inside a private folder, leaves that private, and takes only its password", async () => {
  const dataDir = privateDataDir();
  const url = new URL((await start(dataDir)).url);
  expect(await sql(url.href, "SHOW fsync")).toEqual([{ fsync: "on" }]);
  for (const folder of [dataDir, path.dirname(dataDir)]) expect(fs.statSync(folder).mode & 0o777).toBe(0o700);
  url.password = "wrong";
  await expect(sql(url.href, "SELECT 1")).rejects.toThrow("password authentication failed");
});

test("of two servers on one folder, one is refused and the other unharmed", async () => {
  const dataDir = privateDataDir();
  const results = await Promise.allSettled([start(dataDir), start(dataDir)]);
  expect(results.find((result) => result.status === "rejected")?.reason.message).toContain(
    `Another Cardstock server is using ${dataDir}`,
  );
  const winner = results.find((result) => result.status === "fulfilled")!;
  expect(await sql(winner.value.url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test("a Postgres that was left running is adopted, and stopped with its new server", async () => {
  const dataDir = privateDataDir();
  const cluster = openCluster(dataDir);
  const port = await freePort();
  const orphan = spawnPostgres(cluster, port);
  await expect.poll(() => sql(connectionUrl(cluster, port), "SELECT 1"), PATIENTLY).toHaveLength(1);

  const postgres = await start(dataDir);
  expect(postgres.url).toBe(connectionUrl(cluster, port));
  await postgres.stop();
  expect(isPostgres(orphan.pid!)).toBe(false);
});

test("a Postgres that is killed comes back at the same address with its data", async () => {
  const dataDir = privateDataDir();
  const { url } = await start(dataDir);
  await sql(url, "CREATE TABLE kept AS SELECT 7 AS n");
  const killed = findPostmaster(openCluster(dataDir))!.pid;
  process.kill(killed, "SIGKILL");
  await expect.poll(() => sql(url, "SELECT n FROM kept"), PATIENTLY).toEqual([{ n: 7 }]);
});

test("a copy of the data folder starts, though its lock file names some other process", async () => {
  const [original, copy] = [privateDataDir(), privateDataDir()];
  const first = await start(original);
  await sql(first.url, "CREATE TABLE kept AS SELECT 7 AS n");
  await first.stop();
  expect(spawnSync("cp", ["-r", original, copy]).status).toBe(0);
  fs.writeFileSync(path.join(copy, "postgres/postmaster.pid"), `${process.pid}\n${copy}\n0\n1\n`);
  expect(await sql((await start(copy)).url, "SELECT n FROM kept")).toEqual([{ n: 7 }]);
});
