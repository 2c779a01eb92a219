import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Card } from "@/lib/card/card";
import { PARAM_TYPES, type Param, type Params } from "@/lib/card/params";
import { withoutUndefined } from "@/lib/card/values";
import { nameFromWords, unusedName } from "@/lib/edit/rename";
import { removeScreenParam, renameScreenParam } from "@/lib/edit/screens";
import { IconButton } from "../../ui/button";
import { ParamInput } from "../blocks/param-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Hint, Row } from "../inspector/section";
import { keyNameFault } from "../interaction/key-name";
import { useCardValue } from "../interaction/use-card-value";
import { PersonalScope } from "../personalise/scope";
import { useEditor, useEditorStore } from "../store/context";

const TYPE_LABELS: Record<Param["type"], string> = {
  text: "Text",
  image: "Image",
  link: "Link",
  icon: "Icon",
  color: "Colour",
  number: "Number",
  boolean: "Yes/no",
};
const TYPES = PARAM_TYPES.map((type) => [type, TYPE_LABELS[type]] as const);

function ParamRows({ screen, name, taken }: { screen: string; name: string; taken: string[] }): ReactNode {
  const store = useEditorStore();
  const param = useCardValue<Param>("screens", screen, "params", name);
  const type = param.value?.type ?? "text";
  const replace = (change: (card: Card) => Card): string | undefined =>
    store.getState().edit({ type: "replace", card: change(store.getState().card) }, { quiet: true });
  const rename = (words = ""): string | undefined => {
    const to = nameFromWords(words);
    if (to === name) return undefined;
    if (taken.includes(to)) return "That name is taken.";
    return keyNameFault(to) ?? replace((card) => renameScreenParam(card, screen, name, to));
  };
  return (
    <div role="group" aria-label={`Parameter ${name}`} className="flex flex-col gap-1 border-l-2 pl-2">
      <div className="-mr-1.5 flex items-start gap-1">
        <TextInput label="Name of the parameter" whenDone value={name} onChange={rename} />
        <SelectInput
          label="Kind of parameter"
          options={TYPES}
          value={type}
          onChange={(next = "text") => param.onChange({ type: next })}
          className="max-w-22"
        />
        <IconButton
          icon={Minus}
          label={`Remove the parameter ${name}`}
          onClick={() => replace((card) => removeScreenParam(card, screen, name))}
        />
      </div>
      <Row label="Default">
        <ParamInput
          label="Default"
          param={{ type }}
          value={param.value?.default}
          onChange={(value, burst) => param.onChange(withoutUndefined({ type, default: value }), burst)}
        />
      </Row>
    </div>
  );
}

/** What the links to the screen that is shown can hand to it. */
export default function ScreenParams(): ReactNode {
  const screen = useEditor((state) => state.screen ?? "");
  const { value: params = {}, onChange } = useCardValue<Params>("screens", screen, "params");
  const names = Object.keys(params);
  const add = (): void =>
    void onChange({ ...params, [unusedName("title", (name) => names.includes(name))]: { type: "text" } });
  return (
    <PersonalScope value={undefined}>
      <section aria-label="Parameters" className="flex flex-col gap-2 px-3.5 pb-3.5">
        <div className="-mr-1.5 flex items-center justify-between text-sm text-muted">
          Parameters of this screen
          <IconButton icon={Plus} label="Add a parameter" onClick={add} />
        </div>
        {names.map((name, index) => (
          <ParamRows key={index} screen={screen} name={name} taken={names} />
        ))}
        <Hint>
          A link to this screen fills them in, such as the product that was tapped. The canvas shows the
          defaults.
        </Hint>
      </section>
    </PersonalScope>
  );
}
