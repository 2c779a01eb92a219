import type { ReactNode } from "react";
import { SEALED_KEYS } from "@/lib/card/connect";
import type { Field } from "@/lib/card/nodes/define";
import type { FieldNode } from "@/lib/edit/fields";
import { screenLabel } from "@/lib/edit/screens";
import { FIELD_CLASS, type ControlProps } from "../inspector/controls/control";
import { SelectInput } from "../inspector/controls/select-input";
import { MenuItems } from "../interaction/action-list";
import { leadPlace, useEditor, useEditorStore } from "../store/context";
import { FieldValueInput } from "./field-value-input";
import { HeadingsInput } from "./headings-input";
import { OptionsInput } from "./options-input";

/** A picker opens a screen or searches a connector, so choosing a screen drops its request. */
function ScreenInput({ id, label, value }: ControlProps<string> & { id: string }): ReactNode {
  const store = useEditorStore();
  const screens = useEditor((state) => state.card.screens) ?? {};
  const choose = (screen: string | undefined): void => {
    const keys = { screen, ...(screen && Object.fromEntries(SEALED_KEYS.map((key) => [key, undefined]))) };
    store
      .getState()
      .edit(Object.entries(keys).map(([key, next]) => ({ type: "set", id, path: [key], value: next })));
  };
  const options = Object.keys(screens).map((name) => [name, screenLabel(name)] as const);
  return (
    <SelectInput label={label} none="None: it searches" options={options} value={value} onChange={choose} />
  );
}

type FlowControlProps = Omit<ControlProps<never>, "onChange"> &
  Pick<ControlProps<unknown>, "onChange"> & { name: string; field: Field };

/** The controls that only the nodes of schema version 3 have. */
export default function FlowControl({ name, field, ...props }: FlowControlProps): ReactNode {
  const node = useEditor((state) => leadPlace(state)?.node);
  const { label, value, onChange } = props;
  if (!node) return null;
  switch (field.control) {
    case "choice": {
      // The first is what applies without the key.
      const [[initial, none] = [], ...others] = Object.entries(field.options);
      return (
        <SelectInput {...props} value={value === initial ? undefined : value} none={none} options={others} />
      );
    }
    case "options":
      return <OptionsInput {...props} />;
    case "fieldValue":
      return <FieldValueInput {...props} name={name} node={node as FieldNode} />;
    case "screen":
      return <ScreenInput {...props} id={node.id} />;
    case "headings":
      return node.type === "table" && <HeadingsInput table={node} value={value} onChange={onChange} />;
    case "menu":
      return (
        <div role="group" aria-label={label} className="flex min-w-0 flex-1 flex-col gap-1.5">
          <MenuItems value={value} onChange={onChange} nodeId={node.id} />
        </div>
      );
    case "code":
      return (
        <textarea
          aria-label={label}
          spellCheck={false}
          placeholder="<p>Some HTML</p>"
          value={value ?? ""}
          onChange={({ target }) => onChange(target.value || undefined, true)}
          className={`${FIELD_CLASS} field-sizing-content h-auto! max-h-80 min-h-24 resize-none py-1.5 font-mono text-xs!`}
        />
      );
    default:
      return null;
  }
}
