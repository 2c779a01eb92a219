import { useShallow } from "zustand/react/shallow";
import type { CardNode } from "@/lib/card/card";
import type { Path } from "@/lib/card/problem";
import type { Style } from "@/lib/card/style";
import { takesExpression } from "@/lib/card/templates";
import { isEqual, valueAt } from "@/lib/card/values";
import type { Operation } from "@/lib/edit/operation";
import { effectiveStyle } from "@/lib/resolve/style";
import { useLibrary } from "../../library/use-library";
import { leadPlace, selectedPlaces, useEditor, useEditorStore } from "../store/context";
import { typing } from "../store/store";
import type { ControlProps } from "./controls/control";

export type Binding<T> = Pick<ControlProps<T>, "value" | "mixed" | "bindable" | "onChange">;

/** Binds a control to one key of every selected node. */
export function useValue<T>(...path: Path): Binding<T> {
  const store = useEditorStore();
  const values = useEditor(
    useShallow((state) => selectedPlaces(state).map(({ node }) => valueAt(node, path))),
  );
  // The nodes as they were at this render: a field that commits on blur must not write to the next selection.
  const ids = useEditor((state) => state.selection);
  const mixed = values.some((value) => !isEqual(value, values[0]));
  return {
    value: mixed ? undefined : (values[0] as T | undefined),
    mixed,
    bindable: takesExpression(path),
    onChange(value, burst) {
      const operations = ids.map((id): Operation => ({ type: "set", id, path, value }));
      return store
        .getState()
        .edit(operations, { group: burst ? typing(`${ids} ${path}`) : undefined, quiet: burst });
    },
  };
}

export function useStyle<K extends keyof Style>(key: K): Binding<NonNullable<Style[K]>> {
  return useValue("style", key);
}

/** Binds a control to one key of an object that another binding holds. */
export function partOf<T extends object, K extends keyof T>(
  { value, mixed, bindable, onChange }: Binding<T>,
  key: K,
): Binding<NonNullable<T[K]>> {
  return {
    value: value?.[key] ?? undefined,
    mixed,
    bindable,
    onChange(part, burst) {
      const entries = Object.entries({ ...value, [key]: part }).filter(([, item]) => item !== undefined);
      return onChange(Object.fromEntries(entries) as T, burst);
    },
  };
}

/** What applies to the selected node where it says nothing itself: its type's defaults and its text style. */
export function useDefaultStyle(): Style {
  const { brand } = useLibrary().library;
  const type = useEditor((state) => leadPlace(state)?.node.type);
  const textStyle = useEditor((state) => leadPlace(state)?.node.style?.textStyle);
  return type ? effectiveStyle({ id: "", type, style: { textStyle } } as CardNode, brand) : {};
}
