import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import os from "node:os";
import path from "node:path";
import { startExampleService } from "@/examples/service/service";
import { SURVEY_FIELDS } from "@/lib/testing/fields";
import { readSettings } from "@/server/settings";
import { startServer } from "@/server/start";
import { apiClient, bearer } from "@/server/testing/api";
import { flowOf, liveFlow } from "@/server/testing/flows";
import { answersTo, AWKWARD, deliverAs } from "@/server/testing/native-survey";
import { registerExample } from "../support/example-service";
import { openRenderers } from "../support/renderers";
import { bareTest, expect } from "../support/test";

const KEY = "admin-key-for-tests";

/** `show` delivers a card from the real server, without its pages, to DivKit on another site. */
const test = bareTest.extend({
  server: [
    async ({}, use) => {
      const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cardstock-e2e-"));
      const settings = readSettings({ PORT: "0", CARDSTOCK_DATA_DIR: folder, CARDSTOCK_ADMIN_KEY: KEY });
      const server = await startServer(
        settings,
        { info() {}, error: console.error },
        async () => (_, response) => void response.end(),
      );
      await use({ api: apiClient(server.url, bearer(KEY)) });
      await server.stop();
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
    },
    { scope: "worker", timeout: 300_000 },
  ],
  divkit: async ({ page, server: { api } }, use) => {
    const site = createServer((_, response) => response.end("A shop")).listen(0, "127.0.0.1");
    await once(site, "listening");
    const renderers = await openRenderers(page, `http://127.0.0.1:${site.address().port}`);
    async function show(card) {
      const { cardId, placement } = await liveFlow(api, card);
      await renderers.divkit(await deliverAs(api, placement, "divkit"));
      return () => answersTo(api, cardId);
    }
    const problems = async () => (await renderers.measure("divkit")).problems;
    await use(Object.assign(page.locator("#divkit"), { show, problems }));
    site.close().closeAllConnections();
  },
});

const text = (id, words) => ({ id, type: "text", text: words });
const button = (name, ...onTap) => ({ id: name, type: "button", text: name, onTap });
const set = (path, value) => ({ type: "set", path, value });

test("a survey is checked, and lands in Responses once", async ({ divkit }) => {
  const onChange = [set("changes", "{{ state.changes + 1 }}")];
  const extras = { why: { visible: "{{ form.more }}", required: true }, size: { onChange } };
  const children = [
    ...SURVEY_FIELDS.map((field) => ({ ...field, ...extras[field.id] })),
    text(
      "sum",
      "{{ form.stars ?? 0 }} stars, size {{ form.size ?? '?' }}, {{ state.changes }} changed, {{ state.sent }} sent",
    ),
    button("Send", { type: "submit", onSuccess: [set("sent", "{{ state.sent + 1 }}")] }),
    button("Clear", { type: "reset" }, { type: "fill", field: "stars", value: 2 }),
  ];
  const form = { id: "survey", type: "form", style: { gap: 12, padding: 16 }, children };
  const answers = await divkit.show(flowOf([form], { state: { changes: 0, sent: 0 } }));
  const send = divkit.getByRole("button", { name: "Send" });
  const [email, age] = ["Email", "Age"].map((name) => divkit.getByLabel(name, { exact: true }));

  await email.fill("mika@example");
  await age.fill("7");
  await send.click();
  for (const message of [
    "Give us a star",
    "Enter an email address.",
    "Enter at least 18.",
    "This is required.",
  ])
    await expect(divkit.getByText(message).filter({ visible: true })).toHaveCount(1);

  await divkit.getByRole("radio", { name: "4 / 5" }).click();
  await email.fill("mika@example.com ");
  await age.fill("40");
  await divkit.getByLabel("Size").selectOption({ label: "Medium" });
  await divkit.getByRole("radio", { name: "By post" }).click();
  await divkit.getByLabel("Budget").press("ArrowRight");
  await divkit.getByRole("checkbox", { name: "I agree" }).click();
  await divkit.getByLabel("Tell us more").check();
  await divkit.getByLabel("Why?").fill(AWKWARD);
  await send.dblclick();
  await expect(divkit).toContainText("4 stars, size 2, 1 changed, 1 sent");
  const first = {
    stars: 4,
    "e-mail": "mika@example.com",
    age: 40,
    size: 2,
    how: "@{post}\\",
    budget: 1.2,
    terms: true,
  };
  expect(await answers()).toEqual([{ ...first, more: true, why: AWKWARD }]);

  // Enter submits too, once the guard against a double tap has passed. A hidden field is not sent.
  await divkit.getByLabel("Tell us more").uncheck();
  await expect(async () => {
    await age.press("Enter");
    expect((await answers()).slice(1)).toEqual([{ ...first, more: false }]);
  }).toPass();

  await divkit.getByRole("button", { name: "Clear" }).click();
  await expect(divkit).toContainText("2 stars, size ?, 1 changed");
  await expect(email).toHaveValue("");
  await expect(divkit.getByText("This is required.").filter({ visible: true })).toHaveCount(0);
  expect(await divkit.problems()).toEqual([]);
});

test("a like flips at once, and back when its call fails, and a failed submit keeps what was typed", async ({
  divkit,
  server,
}) => {
  const service = await startExampleService();
  await registerExample(server.api, service);
  const flip = set("liked", "{{ !state.liked }}");
  const like = { connector: "example", path: "/likes/{{ state.id }}" };
  const call = { type: "call", ...like, body: { liked: "{{ state.liked }}", note: "{{ form.note }}" } };
  const children = [
    { id: "note", type: "textField", label: "Note" },
    {
      ...button("Like", flip, { ...call, onSuccess: [set("saved", true)], onError: [flip] }),
      text: "{{ state.liked ? 'Unlike' : 'Like' }}",
    },
    text("saved", "{{ state.saved ? 'Saved' : 'Unsaved' }}"),
    button("Send", { type: "submit", ...like }),
  ];
  await divkit.show(flowOf(children, { state: { id: 7, liked: false, saved: false } }));
  const named = (name) => divkit.getByRole("button", { name, exact: true });
  await divkit.getByLabel("Note").fill(AWKWARD);

  service.switches.failingLikes = true;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await divkit.page().route("**/calls/*", (route) => released.then(() => route.fallback()));
  await named("Like").click();
  await expect(named("Unlike")).toBeVisible();
  release();
  await expect(named("Like")).toBeVisible();
  await named("Send").click();
  await expect(divkit.page().getByText("That could not be sent.")).toBeVisible();
  await expect(divkit.getByLabel("Note")).toHaveValue(AWKWARD);

  service.switches.failingLikes = false;
  await named("Like").click();
  await expect(divkit.getByText("Saved", { exact: true })).toBeVisible();
  await expect(named("Unlike")).toBeVisible();
  const liked = { path: "/likes/7", body: { liked: true, note: AWKWARD } };
  expect(service.requests).toMatchObject([liked, { body: { note: AWKWARD } }, liked]);
  expect(await divkit.problems()).toEqual(Array(2).fill(expect.stringContaining("Failed to submit")));
  await service.stop();
});
