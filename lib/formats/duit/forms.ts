import type { Control, HostAction, Post } from "../flutter/export/widget";

const TRANSPORT = 0;

/**
 * Duit sends the values of the widgets that an action depends on. A `Meta` widget holds the rest of the request, with
 * the actions that the server is to hand back.
 */
export function transport(
  post: Post,
  others: HostAction[],
  holder: string,
): { action: object; value: object } {
  const { url, token, request, fields, onSuccess, onError } = post;
  const dependsOn = [{ id: holder, target: "call" }, ...fields.map(({ id, key }) => ({ id, target: key }))];
  return {
    action: { executionType: TRANSPORT, event: url, meta: { method: "POST" }, dependsOn },
    value: { token, request, first: others, onSuccess, onError },
  };
}

export function controlKeys(control: Control): [string, object] {
  switch (control.type) {
    case "input": {
      const { value, placeholder, keyboard, secret, lines, maxLength, style, tint } = control;
      const keys = {
        ...{ value, style, keyboardType: keyboard, obscureText: secret, maxLength },
        ...{ minLines: lines.least, maxLines: lines.most },
        ...{ enabled: !control.disabled, readOnly: control.readOnly, autofocus: control.autoFocus },
        inputDecoration: {
          ...(placeholder && { hintText: placeholder }),
          filled: true,
          ...(tint && { focusColor: tint }),
          fillColor: "#0F808080",
        },
      };
      return ["TextField", keys];
    }
    case "checkbox":
      return ["CheckBox", { value: control.value, activeColor: control.tint }];
    case "switch":
      return ["Switch", { value: control.value, activeTrackColor: control.tint }];
    case "radio":
      return ["Radio", { value: control.value, activeColor: control.tint }];
    case "slider": {
      const { value, min, max, divisions, tint } = control;
      return ["Slider", { value, min, max, divisions, activeColor: tint }];
    }
  }
}
