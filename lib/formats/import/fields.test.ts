import { expect, test } from "vitest";
import { findUnfinished } from "../../card/unfinished";
import { isField } from "../../form/rule";
import { library } from "../../testing/cards";
import { everyField } from "../../testing/fields";
import { convertText } from "../convert";
import { imported } from "../testing/imported";

function read(json) {
  const { card, nodes, notes } = imported(json);
  expect([card.schemaVersion, findUnfinished(card, library)]).toEqual([3, []]);
  const actions = nodes.flatMap((node) => node.onTap ?? []);
  return {
    fields: nodes.filter(isField),
    nodes,
    actions,
    report: notes.map(({ message }) => message).join("\n"),
  };
}

test("DivKit's controls become fields that keep their variables, and its submit names a connector", () => {
  const variables = [
    { name: "who", type: "string", value: "Mika" },
    { name: "size", type: "string", value: "" },
    { name: "level", type: "integer", value: 3 },
    { name: "on", type: "boolean", value: 1 },
  ];
  const request = { url: "https://ann:pw@api.shop.example/join?a=1", method: "put" };
  const actions = [
    { log_id: "clear", url: "div-action://set_variable?name=who&value=" },
    {
      log_id: "go",
      typed: {
        type: "submit",
        container_id: "c",
        request,
        on_fail_actions: [{ log_id: "no", url: "myapp://no" }],
      },
    },
  ];
  const items = [
    { type: "input", text_variable: "who", keyboard_type: "email", hint_text: "Email" },
    { type: "select", value_variable: "size", options: [{ value: "s", text: "Small" }] },
    ...[1, 2].map(() => ({ type: "slider", thumb_value_variable: "level", min_value: 1, max_value: 5 })),
    { type: "switch", is_on_variable: "on" },
    { type: "text", text: "Go", actions },
  ];
  const result = read({ card: { log_id: "a", variables, states: [{ div: { type: "container", items } }] } });
  expect(result.fields).toMatchObject([
    {
      type: "textField",
      field: "who",
      kind: "email",
      value: "Mika",
      placeholder: "Email",
      onChange: [{ type: "set", path: "who" }],
    },
    { type: "select", options: [{ value: "s", text: "Small" }] },
    { type: "slider", field: "level", min: 1, max: 5, value: 3, onChange: [{ value: "{{ form.level }}" }] },
    { type: "slider" },
    { type: "switch", value: true },
  ]);
  expect(result.actions).toEqual([
    { type: "set", path: "who", value: "" },
    { type: "fill", field: "who", value: "{{ state.who }}" },
    {
      type: "submit",
      connector: "api.shop.example",
      method: "PUT",
      path: "/join?a=1",
      onError: [{ type: "open", url: "myapp://no" }],
    },
  ]);
  expect(result.report).toContain("Add one called “api.shop.example” for “https://api.shop.example”");
});

test("Stac's form becomes a form, with its rules, its radio buttons' words and its request", () => {
  const says = (data) => ({ type: "text", data });
  const option = (value, words) => ({ type: "row", children: [{ type: "radio", value }, says(words)] });
  const isValid = {
    ...{ actionType: "networkRequest", url: "https://shop.example/join", method: "post" },
    body: { email: { actionType: "getFormValue", id: "e-mail" }, note: "{{ kept }}" },
    results: [{ statusCode: 201, action: { actionType: "showSnackBar", content: says("Welcome") } }],
  };
  const validatorRules = [{ rule: "isEmail", message: "An address" }, { rule: "^a" }];
  const children = [
    {
      type: "textFormField",
      id: "e-mail",
      decoration: { labelText: "Email", prefixText: "To" },
      validatorRules,
    },
    { type: "checkBox", id: "terms", value: true },
    { type: "slider", value: 2, max: 10, divisions: 5 },
    { type: "dropdownMenu", initialSelection: 1, dropdownMenuEntries: [{ value: 1, label: "One" }] },
    {
      type: "radioGroup",
      groupValue: "b",
      child: { type: "column", children: [says("Pick"), option("a", "Ay"), option("b", "Bee")] },
    },
    { type: "filledButton", child: says("Join"), onPressed: { actionType: "validateForm", isValid } },
  ];
  const { fields, nodes, actions, report } = read({ type: "form", child: { type: "column", children } });
  expect(fields).toMatchObject([
    {
      type: "textField",
      field: "e_mail",
      label: "Email",
      kind: "email",
      required: true,
      invalidMessage: "An address",
    },
    { type: "checkbox", field: "terms", value: true },
    { type: "slider", value: 2, max: 10, step: 2 },
    { type: "select", value: 1, options: [{ value: 1, text: "One" }] },
    {
      type: "radio",
      value: "b",
      options: [
        { value: "a", text: "Ay" },
        { value: "b", text: "Bee" },
      ],
    },
  ]);
  expect([nodes[0].type, ...nodes.flatMap((node) => node.text ?? [])]).toEqual([
    "form",
    "To",
    "Pick",
    "Join",
  ]);
  expect(actions).toEqual([
    {
      ...{ type: "submit", connector: "shop.example", method: "POST", path: "/join" },
      body: { email: "{{ form.e_mail }}", note: "\\{{ kept }}" },
      onSuccess: [{ type: "toast", text: "Welcome" }],
    },
  ]);
  expect(report).toContain("cannot check a pattern");
});

test("Duit's action that depends on fields becomes a submit", () => {
  const duit = (type, id, attributes = {}, keys = {}) => ({ type, id, attributes, ...keys });
  const action = {
    executionType: 0,
    event: "/login",
    meta: { method: "POST" },
    dependsOn: [{ id: "pin", target: "code" }],
  };
  const children = [
    duit("TextField", "pin", { obscureText: true, inputDecoration: { hintText: "PIN" } }),
    duit("Switch", "stay", { value: true }),
    duit("ElevatedButton", "go", {}, { action, child: duit("Text", "t", { data: "Go" }) }),
  ];
  const { fields, actions } = read(duit("Column", "c", {}, { children }));
  expect(fields).toMatchObject([
    { type: "textField", field: "pin", kind: "password", placeholder: "PIN" },
    { type: "switch", field: "stay", value: true },
  ]);
  expect(actions).toEqual([
    {
      type: "submit",
      connector: "backend",
      method: "POST",
      path: "/login",
      body: { code: "{{ form.pin }}" },
    },
  ]);
});

test.each(["divkit", "stac", "duit"])(
  "a form converted to %s says that it cannot be sent, and has no plan in it",
  async (to) => {
    const text = JSON.stringify({ schemaVersion: 3, root: everyField });
    const options = {
      to,
      baseUrl: "https://cards.example",
      now: "2030-01-01T00:00:00Z",
      libraryFor: () => library,
    };
    const { card, notes } = await convertText(text, options);
    expect(notes[0]).toMatchObject({ message: expect.stringContaining("In this file it fails") });
    expect(JSON.stringify(card)).not.toMatch(/calls\/|"rule\\"/);
    expect(read(JSON.parse(JSON.stringify(card))).fields.length).toBeGreaterThan(4);
  },
);
