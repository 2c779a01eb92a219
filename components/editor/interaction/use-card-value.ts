import type { Path } from "@/lib/card/problem";
import { valueAt } from "@/lib/card/values";
import type { Binding } from "../inspector/use-value";
import { useEditor, useEditorStore } from "../store/context";
import { typing } from "../store/store";

/** Binds a control to one of the card's own keys. */
export function useCardValue<T>(...path: Path): Binding<T> {
  const store = useEditorStore();
  return {
    value: useEditor((state) => valueAt(state.card, path) as T | undefined),
    onChange: (value, burst) =>
      store
        .getState()
        .edit(
          { type: "setCard", path, value },
          { group: burst ? typing(`card ${path}`) : undefined, quiet: burst },
        ),
  };
}
