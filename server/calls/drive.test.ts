import { expect, test } from "vitest";
import { newConnector, ownService } from "../testing/connectors";
import { flowOf, liveFlow, sealsIn, tapping, verifiedUser } from "../testing/flows";
import { sharedServer } from "../testing/server";

const server = sharedServer();

/** A live remote node whose backend answers with whatever `reply` was last given. */
async function driven() {
  let answer;
  const { url, heard } = await ownService(() => answer);
  const connector = await newConnector(server.api, url, { public: false });
  const remote = { type: "remote", connector, path: "/next", body: { plan: "gold" }, nodes: true };
  const app = await (
    await liveFlow(server.api, flowOf([remote]))
  ).open(await verifiedUser(server.api, "ann"));
  const reply = (next, values = {}) => ((answer = next), app.call(values));
  return { connector, heard, reply };
}

test("the backend hears the context, the action and its state, and the app cannot pose as another", async () => {
  const { heard, reply } = await driven();
  const drive = {
    context: { currency: "EUR", plan: "free", user: { id: "bob" } },
    action: { name: "more", params: { by: 1 } },
    state: { step: [1] },
  };
  const nodes = [{ id: "hi", type: "text", text: "Hi {{ data.name }}", style: { color: "$primary" } }];
  const { body } = await reply({ nodes, data: { name: "{{ user.id }}" }, state: "next" }, { drive });
  expect(heard[0].body).toMatchObject({
    context: { currency: "EUR", plan: "gold", user: { id: "ann" } },
    action: { type: "refresh", name: "more", params: { by: 1 } },
    state: { step: [1] },
  });
  expect(body.result).toEqual({
    state: "next",
    nodes: [{ id: "hi", type: "text", text: "Hi {{ user.id }}", style: { color: expect.anything() } }],
  });
  expect(JSON.stringify(body)).not.toContain("$primary");
});

test("a form that the backend drew is checked, and goes back to it", async () => {
  const { heard, reply } = await driven();
  const fields = [{ id: "age", type: "textField", kind: "number", min: 18 }, tapping({ type: "submit" })];
  const { body } = await reply({ screen: { nodes: [{ type: "form", children: fields }] } });
  const [request] = sealsIn(body);
  expect((await reply({}, { request, form: { age: 3 } })).body.error.problems[0].path).toBe("form.age");
  expect((await reply([], { request, form: { age: 30, admin: true } })).body.result).toEqual({ nodes: [] });
  expect(heard).toMatchObject([{}, { url: "/next", body: { context: { plan: "gold" } } }]);
  expect(heard[1].body.action).toEqual({ type: "submit", form: { age: 30 } });
});

test("its nodes are fitted to the app", async () => {
  const { reply } = await driven();
  const map = { type: "custom", component: "Map", fallback: { type: "text", text: "No map" } };
  const typeFor = async (components) =>
    (await reply({ patches: [{ id: "a", append: [map] }] }, { app: { components } })).body.result.patches[0]
      .append[0].type;
  expect([await typeFor(["Map"]), await typeFor([])]).toEqual(["custom", "text"]);
});

test("a reply that cannot be shown is refused with its cause", async () => {
  const { reply } = await driven();
  const other = await newConnector(server.api, "http://127.0.0.1:9");
  for (const [answer, cause] of [
    [{ nodes: [{ type: "txet" }] }, /nodes\[0\]\.type.*Did you mean “text”/],
    [{ patches: [{ id: "a", replace: [{ type: "image" }] }] }, /patches\[0\]\.replace\[0\]\.src/],
    [{ nodes: [{ type: "text", text: "{{ data.name }}" }] }, /“data.name” has no value/],
    [{ nodes: [tapping({ type: "call", connector: other })] }, /only its own connector/],
    [{ redirect: "javascript:alert(1)" }, /redirect: Give a web address/],
    [{ node: [] }, /node/],
  ]) {
    const { status, body } = await reply(answer);
    expect([status, body.error.message]).toEqual([502, expect.stringMatching(cause)]);
  }
});
