import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { recipesFor } from "@/components/placements/snippets";
import { ROOT } from "../paths";
import { newPlacement, rawRequest, runCampaign, sharedServer, textCard } from "../testing/server";

const server = sharedServer();

const APP = `import { renderToString } from "react-dom/server";
import { CardstockProvider, Placement, useCardstock } from "@cardstock/sdk";
import { fetchPlacements } from "@cardstock/sdk/server";

export function Mistakes() {
  // @ts-expect-error A value is a number.
  useCardstock().convert("purchase", "12");
  // @ts-expect-error A limit is a number.
  return <Placement name="a" limit="3" />;
}

export async function draw(url: string, clientKey: string, name: string, id: string): Promise<string> {
  const initial = await fetchPlacements({ url, clientKey, user: { id: "mika" } }, { [name]: 1 });
  return renderToString(
    <CardstockProvider url={url} clientKey={clientKey} user={{ id }}>
      <Placement name={name} initial={initial} loading="Loading" />
    </CardstockProvider>,
  );
}`;

test("the tarball installs offline, type-checks with React's types alone, and draws a live card to a string", async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cardstock-app-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const write = (file: string, content) => fs.writeFileSync(path.join(folder, file), content);
  const read = (file: string) =>
    fs.readFileSync(path.join(folder, "node_modules/@cardstock/sdk", file), "utf8");
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(program, args, { cwd: folder }).catch(({ stdout, stderr }) =>
      expect.fail(stdout + stderr),
    );

  const placement = await newPlacement(server.api);
  await runCampaign(server.api, placement, textCard("Hello {{ user.id }}"));
  const snippet = await server.api.get("/snippet");
  const [{ install, code }] = recipesFor(placement, snippet);
  write("sdk.tgz", Buffer.from(await (await fetch(install.replace("npm install ", ""))).arrayBuffer()));
  write("package.json", '{ "type": "module" }');
  await run("npm", "install", "./sdk.tgz", "--offline", "--legacy-peer-deps", "--no-audit", "--cache=.npm");
  const { dependencies, peerDependencies } = JSON.parse(read("package.json"));
  expect([dependencies, Object.keys(peerDependencies)]).toEqual([undefined, ["react", "react-dom"]]);
  expect(read("index.js")).toMatch(/^"use client";/);
  expect(read("server.js")).not.toMatch(/use client|^import /m);

  fs.mkdirSync(path.join(folder, "node_modules/@types"));
  for (const name of ["react", "react-dom", "@types/react", "@types/react-dom"])
    fs.symlinkSync(path.join(ROOT, "node_modules", name), path.join(folder, "node_modules", name));
  write("app.tsx", APP);
  write("offers.tsx", code);
  const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
  const flags = "--strict --module nodenext --jsx react-jsx --skipDefaultLibCheck".split(" ");
  await run(process.execPath, tsc, ...flags, "app.tsx", "offers.tsx");

  write(
    "main.js",
    `import { draw } from "./app.js";
    for (const id of ["mika", "omar"]) console.log(await draw(...process.argv.slice(2), id));`,
  );
  const { stdout, stderr } = await run(
    process.execPath,
    "main.js",
    snippet.url,
    snippet.clientKey,
    placement,
  );
  expect([stderr, ...stdout.trim().split("\n")]).toEqual([
    "",
    expect.stringMatching(/<template shadowrootmode="open">.*Hello mika/),
    "Loading",
  ]);
});

test("the script is served to any site, small and revalidated, and nothing beside it is", async () => {
  const { status, headers } = await rawRequest(server.url, "/sdk/cardstock.js", {
    "accept-encoding": "gzip",
  });
  expect([status, headers["access-control-allow-origin"], headers["content-encoding"]]).toEqual([
    200,
    "*",
    "gzip",
  ]);
  // What the script shares with its lazy parts is in chunks that every page loads too.
  const chunks =
    (await rawRequest(server.url, "/sdk/cardstock.js")).text.match(/(?<=(?:from|import)"\.\/)[^"]+/g) ?? [];
  const answers = await Promise.all(
    chunks.map((name) => rawRequest(server.url, `/sdk/${name}`, { "accept-encoding": "gzip" })),
  );
  const sizes = [{ headers }, ...answers].map((answer) => Number(answer.headers["content-length"]));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(36_000);
  expect((await rawRequest(server.url, "/sdk/cardstock.js", { "if-none-match": headers.etag })).status).toBe(
    304,
  );
  for (const name of ["", "none.js", ".built-from", "..%2f..%2fnext.config.js"])
    expect((await rawRequest(server.url, `/sdk/${name}`)).status).toBe(404);
});

test("the snippets keep one client key, beside a key of the same name, and get another once it is revoked", async () => {
  const keyNow = async () => (await server.api.get("/snippet")).clientKey;
  const key = await keyNow();
  await server.api.post("/keys", { name: "Snippets", role: "admin" });
  expect(await keyNow()).toBe(key);
  const listed = (await server.api.get("/keys")).items.find(({ prefix }) => key.startsWith(prefix));
  expect(listed).toMatchObject({ name: "Snippets", role: "client" });
  await server.api.post(`/keys/${listed.id}/revoke`);
  const [one, other] = await Promise.all([keyNow(), keyNow()]);
  expect([one === key, one === other]).toEqual([false, true]);
});
