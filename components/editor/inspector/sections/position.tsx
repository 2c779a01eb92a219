import type { ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import { ANCHORS, type Anchor } from "@/lib/card/style";
import { setStyle } from "@/lib/edit/operation";
import { useEditorStore } from "../../store/context";
import { NumberInput } from "../controls/number-input";
import { Section } from "../section";
import { useStyle, useValue } from "../use-value";

/** Where a node sits in its stack. */
export function PositionSection(): ReactNode {
  const store = useEditorStore();
  const anchor = useStyle("anchor");
  const [x, y] = [useValue<number>("style", "offset", "x"), useValue<number>("style", "offset", "y")];
  // An offset from the old anchor would throw the node somewhere unexpected.
  const pin = (to: Anchor): void => {
    const { selection, edit } = store.getState();
    edit(
      selection.flatMap((id) => [
        setStyle(id, "anchor", to === "top-start" ? undefined : to),
        setStyle(id, "offset", undefined),
      ]),
    );
  };
  return (
    <Section title="Position">
      <div className="flex gap-1.5">
        <div role="group" aria-label="Anchor" className="grid h-18 flex-1 grid-cols-3 rounded-md bg-field">
          {ANCHORS.map((to) => (
            <button
              key={to}
              type="button"
              aria-label={`Anchor: ${to.replace("-", " ")}`}
              aria-pressed={!anchor.mixed && to === (anchor.value ?? "top-start")}
              onClick={() => pin(to)}
              className="group grid place-items-center rounded -outline-offset-2"
            >
              <span className="size-1 rounded-full bg-zinc-400 group-hover:size-2 group-aria-pressed:size-2.5 group-aria-pressed:rounded-[3px] group-aria-pressed:bg-accent" />
            </button>
          ))}
        </div>
        <div className="flex flex-1 flex-col justify-center gap-1.5">
          <NumberInput label="Offset x" prefix="X" bounds={BOUNDS.offset} placeholder={0} {...x} />
          <NumberInput label="Offset y" prefix="Y" bounds={BOUNDS.offset} placeholder={0} {...y} />
        </div>
      </div>
    </Section>
  );
}
