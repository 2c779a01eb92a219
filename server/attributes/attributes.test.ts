import { expect, test } from "vitest";
import { sharedServer } from "../testing/server";

const server = sharedServer();

test("a bare key is a user attribute, which can be declared again but not with another type", async () => {
  const { api } = server;
  const answers = await Promise.all(
    ["homeCity", "user.homeCity"].map((key) => api.send("POST", "/attributes", { key, type: "text" })),
  );
  expect(answers.map(({ status }) => status)).toEqual([201, 201]);
  expect(await api.get("/attributes/homeCity")).toMatchObject({ key: "user.homeCity", label: "Home city" });
  await expect(api.post("/attributes", { key: "homeCity", type: "list" })).rejects.toThrow(/409.*type text/);

  const changes = { type: "list", label: "Cities" };
  expect(await api.patch("/attributes/user.homeCity", changes)).toMatchObject(changes);
  expect(await api.patch("/attributes/user.homeCity", {})).toMatchObject(changes);
  expect(await api.patch("/attributes/user.homeCity", { label: "" })).toMatchObject({ label: "Home city" });
  await api.delete("/attributes/homeCity");
  expect((await api.send("GET", "/attributes/user.homeCity")).status).toBe(404);
});

test("the list pages by key, and starts with what the examples read", async () => {
  await server.api.post("/attributes", { key: "user.会員", type: "boolean" });
  const keys = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await server.api.get(`/attributes?limit=1${cursor && `&cursor=${cursor}`}`);
    keys.push(...page.items.map(({ key }) => key));
    cursor = page.nextCursor;
  }
  expect(keys).toEqual(expect.arrayContaining(["data.item.price", "user.firstName", "user.会員"]));
  expect(keys).toHaveLength(7);
});

test.each(["", "data", "user.", "a..b", "first name", "__proto__", "data.constructor", "client.platform"])(
  "the key “%s” is refused",
  (key) =>
    expect(server.api.post("/attributes", { key, type: "text" })).rejects.toThrow(
      /422.*(Write a key|built in)/,
    ),
);
