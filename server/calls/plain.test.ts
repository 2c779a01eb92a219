import { expect, test } from "vitest";
import { SURVEY_FIELDS } from "@/lib/testing/fields";
import { flowOf, liveFlow, tapping } from "../testing/flows";
import { answersTo, AWKWARD, deliverAs } from "../testing/native-survey";
import { sharedServer } from "../testing/server";

const server = sharedServer();

const thanks = { type: "toast", text: "Thanks" };
const sorry = { type: "toast", text: "Sorry" };
const submit = tapping({ type: "submit", onSuccess: [thanks], onError: [sorry] });
const survey = flowOf([{ id: "survey", type: "form", children: [...SURVEY_FIELDS, submit] }]);

const ANSWERS = {
  ...{ stars: 4, "e-mail": "mika@example.com", age: 40, size: 2, how: "Never" },
  ...{ budget: 1.2, more: false, terms: true, why: AWKWARD },
};

/** What the widgets hold, in the card's order. */
const HELD = ["4", " mika@example.com ", "４０", "2", "Never", 0.4 * 3, false, true, AWKWARD];

function partsOf(json) {
  return typeof json === "object" && json ? [json, ...Object.values(json).flatMap(partsOf)] : [];
}

const post = (url, body, headers = {}) => fetch(url, { method: "POST", body: JSON.stringify(body), headers });

/** Does what each runtime's source does for a tap, given its widgets' values. It gives the actions that the app is handed. */
const RUNTIMES = {
  async stac(card, held) {
    const ids = partsOf(card).flatMap(({ type, id }) => (type && id) || []);
    const { url, body, results } = partsOf(card).find(({ actionType }) => actionType === "networkRequest");
    const filled = Object.entries(body).map(([key, value]) => [
      key,
      value.id ? String(held[ids.indexOf(value.id)]) : value,
    ]);
    const { status } = await post(url, Object.fromEntries(filled));
    return results.find(({ statusCode }) => statusCode === status).action.arguments.actions;
  },
  async duit(card, held) {
    const widgets = partsOf(card).filter(({ controlled, type }) => controlled && type !== "GestureDetector");
    const fields = widgets.filter(({ type }) => type !== "Meta").map(({ id }) => id);
    const valueOf = (id) =>
      held[fields.indexOf(id)] ?? widgets.find((each) => each.id === id).attributes.value;
    const { event, dependsOn } = partsOf(card).find(({ executionType }) => executionType === 0);
    const answer = await post(
      event,
      Object.fromEntries(dependsOn.map(({ id, target }) => [target, valueOf(id)])),
    );
    return (await answer.json()).extra.actions.filter(({ type }) => type !== "report");
  },
};

test.each([
  ["stac", "Some answers need another look."],
  ["duit", "Age: Enter at least 18."],
])(
  "a survey in %s is checked, and lands in Responses once, with each answer in its type",
  async (format, complaint) => {
    const { api } = server;
    const { cardId, placement } = await liveFlow(api, survey);
    const card = await deliverAs(api, placement, format, { id: "ann" });
    const tap = (held) => RUNTIMES[format](card, held);
    expect(JSON.stringify(card)).not.toContain('\\"kind\\"');
    expect(await tap(HELD.with(2, "7"))).toEqual([{ type: "toast", text: complaint }]);
    expect(await tap(HELD)).toEqual([thanks]);
    expect(await answersTo(api, cardId)).toEqual([ANSWERS]);
    // Three taps in a moment fall into at most two spans.
    await Promise.all([tap(HELD), tap(HELD)]);
    expect((await answersTo(api, cardId)).length).toBeLessThan(3);
    const forged = JSON.parse(JSON.stringify(card).replace('"request":"', '"request":"x'));
    expect(await RUNTIMES[format](forged, HELD)).toEqual([sorry]);
  },
);

test("the route takes no key, from any site, and only a delivery's own calls and submits", async () => {
  const { api } = server;
  const note = { id: "note", type: "textField", visible: "{{ state.on }}" };
  const form = { id: "survey", type: "form", children: [note, submit] };
  const { cardId, open } = await liveFlow(api, flowOf([form], { state: { on: true } }));
  const [{ body }, other] = [await open(), await open({ id: "bob" })];
  const url = `${server.url}/api/v1/calls/plain`;
  const send = (values) => post(url, { ...body, ...values }, { origin: "https://shop.example" });
  expect((await fetch(url, { method: "OPTIONS" })).headers.get("access-control-allow-origin")).toBe("*");

  for (const [values, status] of [
    [{ token: other.token }, 403],
    [{ request: '{"kind":"submit"}' }, 403],
    [{ input_0: "{" }, 422],
    [{ form_note: { a: 1 } }, 422],
    [{ form_note: true }, 422],
    [{ form_note: "\0" }, 422],
    // A second try has the first one's id. Without an id, anonymous people cannot be told apart.
    ...[{ id: "a" }, { id: "a" }, {}, {}].map((id) => [{ form_note: "null", ...id }, 200]),
    [{ form_note: "Hidden", skip: " form_note" }, 200],
    [{ form_note: "null", unbuilt: "form_note" }, 200],
  ])
    expect([values, (await send(values)).status]).toEqual([values, status]);
  const typed = { note: "null" };
  expect(await answersTo(api, cardId)).toEqual([typed, typed, typed, {}, {}]);
});
