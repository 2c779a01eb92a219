import { ERROR_STATUS } from "../../api/errors";
import type { Control, HostAction, Post } from "../flutter/export/widget";

const INVALID = ERROR_STATUS.invalid;

/** Stac looks an outcome up by its exact status. */
const FAILURES = (
  [
    "forbidden",
    "not_found",
    "gone",
    "too_large",
    "rate_limited",
    "internal",
    "bad_gateway",
    "unavailable",
    "timed_out",
  ] as const
).map((code) => ERROR_STATUS[code]);

const REFUSED: HostAction[] = [{ type: "toast", text: "Some answers need another look." }];

/** `hand` gives the action that hands a list to the app. */
export function requestAction(post: Post, hand: (actions: HostAction[]) => object): object {
  const { url, token, request, fields, onSuccess, onError } = post;
  const answers = fields.map(({ key, id }) => [key, { actionType: "getFormValue", id }]);
  const unbuilt = fields.flatMap(({ key, paged }) => (paged ? key : [])).join(" ");
  const send = {
    ...{ actionType: "networkRequest", url, method: "post", contentType: "application/json" },
    body: { token, request, ...Object.fromEntries(answers), ...(unbuilt && { unbuilt }) },
    results: [
      { statusCode: 200, action: hand(onSuccess) },
      { statusCode: INVALID, action: hand(fields.length > 0 ? REFUSED : onError) },
      ...FAILURES.map((statusCode) => ({ statusCode, action: hand(onError) })),
    ],
  };
  return fields.length > 0 ? { actionType: "validateForm", isValid: send } : send;
}

/** `spoken` makes a text safe to show, and `style` is the input's, in Stac's spelling. */
export function controlKeys(
  control: Control,
  spoken: (text?: string) => string | undefined,
  style?: object,
): [string, object] {
  switch (control.type) {
    case "input": {
      const { id, value, placeholder, keyboard, secret, lines, maxLength, patterns, tint } = control;
      const keys = {
        ...{ id, initialValue: value, style, keyboardType: keyboard, obscureText: secret, maxLength },
        ...{ minLines: lines.least, maxLines: lines.most, cursorColor: tint },
        ...{ enabled: !control.disabled, readOnly: control.readOnly, autofocus: control.autoFocus },
        decoration: {
          ...(placeholder && { hintText: spoken(placeholder) }),
          border: { type: "outlineInputBorder", borderRadius: 10, color: "#73808080" },
        },
        validatorRules: patterns.map(({ rule, message }) => ({ rule, message: spoken(message) })),
      };
      return ["textFormField", keys];
    }
    case "checkbox":
    case "switch":
      return ["checkBox", { id: control.id, value: control.value, activeColor: control.tint }];
    case "radio":
      return ["radio", { value: control.value, activeColor: control.tint }];
    case "slider": {
      const { id, value, min, max, divisions, tint } = control;
      return ["slider", { id, value, min, max, divisions, activeColor: tint }];
    }
  }
}
