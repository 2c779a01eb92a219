import type { ReactNode } from "react";
import type { Action } from "@/lib/card/action";
import { setValue } from "@/lib/card/set-value";
import { nameOf } from "@/lib/card/tree";
import { own, withoutUndefined, type Json } from "@/lib/card/values";
import { placesIn } from "@/lib/edit/locate";
import { addScreen, freeScreenName, screenLabel } from "@/lib/edit/screens";
import { labelOfPath } from "@/lib/expression/describe";
import { ParamInput } from "../blocks/param-input";
import { ChoiceInput } from "../inspector/controls/choice-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Row } from "../inspector/section";
import { partOf, type Binding } from "../inspector/use-value";
import { useEditor, useEditorStore } from "../store/context";

const WAYS = [
  { value: "push", label: "Push" },
  { value: "sheet", label: "Sheet" },
  { value: "dialog", label: "Dialog" },
  { value: "replace", label: "Replace" },
] as const;

// No screen's name has a slash, so these choices cannot be mistaken for one.
const NEW_SCREEN = "/";
const drawerChoice = (id: string): string => `drawer/${id}`;

interface NavigateFieldsProps {
  action: Extract<Action, { type: "navigate" }>;
  onChange: Binding<Action>["onChange"];
}

export function NavigateFields({ action, onChange }: NavigateFieldsProps): ReactNode {
  const store = useEditorStore();
  const card = useEditor((state) => state.card);
  const inBlock = useEditor((state) => state.blockId !== undefined);
  const shown = useEditor((state) => state.screen);
  const { screen, target, params, ...rest } = action;
  const paramsOf = (name = ""): NonNullable<typeof card.params> =>
    own(card.screens ?? {}, name)?.params ?? {};
  const drawers = [...placesIn(card).values()].filter(
    (place) => place.node.type === "drawer" && place.screen === shown,
  );
  const options = [
    ...Object.keys(card.screens ?? {}).map((name) => [name, screenLabel(name)] as const),
    ...(inBlock ? [] : [[NEW_SCREEN, "A new screen…"] as const]),
    ...drawers.map(({ node }) => [drawerChoice(node.id), `${nameOf(node)} (${node.id})`, "Drawers"] as const),
  ];
  const create = (): string => {
    const name = freeScreenName(card);
    store.getState().edit({ type: "replace", card: addScreen(card, name) });
    return name;
  };
  const choose = (choice: string | undefined): void => {
    const drawer = drawers.find(({ node }) => drawerChoice(node.id) === choice)?.node.id;
    if (drawer) return void onChange(withoutUndefined({ ...rest, as: undefined, target: drawer }));
    const next = choice === NEW_SCREEN ? create() : choice;
    const kept = Object.entries(params ?? {}).filter(([name]) => Object.hasOwn(paramsOf(next), name));
    onChange(
      withoutUndefined({
        ...rest,
        screen: next,
        params: kept.length > 0 ? Object.fromEntries(kept) : undefined,
      }),
    );
  };
  const give = (name: string, value: Json | undefined, burst?: boolean): ReturnType<typeof onChange> =>
    onChange(setValue(action, ["params", name], value) as Action, burst);
  return (
    <>
      <Row>
        <SelectInput
          label="What to open"
          none="Choose a screen"
          options={options}
          value={target ? drawerChoice(target) : screen}
          onChange={choose}
        />
      </Row>
      {inBlock && !target && (
        <TextInput
          label="Screen name"
          placeholder="A screen of the cards that use it"
          whenDone
          {...partOf({ value: action, onChange }, "screen")}
        />
      )}
      {!target && (
        <Row>
          <ChoiceInput
            label="How it opens"
            choices={WAYS}
            initial="push"
            {...partOf({ value: action, onChange }, "as")}
          />
        </Row>
      )}
      {Object.entries(target ? {} : paramsOf(screen)).map(([name, param]) => (
        <Row key={name} label={labelOfPath(name)}>
          <ParamInput
            label={labelOfPath(name)}
            param={param}
            bindable
            value={own(params ?? {}, name)}
            onChange={(value, burst) => give(name, value, burst)}
          />
        </Row>
      ))}
    </>
  );
}
