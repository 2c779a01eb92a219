import { Ellipsis } from "lucide-react";
import { useState, type ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import { writtenSize } from "@/lib/card/sizing";
import { definitionOf } from "@/lib/card/nodes";
import type { Size } from "@/lib/card/style";
import { hasTemplate } from "@/lib/expression/parse";
import { IconButton } from "../../../ui/button";
import { Segmented } from "../../../ui/segmented";
import { measureNode } from "../../canvas/dom";
import { leadPlace, useEditor, useEditorStore } from "../../store/context";
import type { EditorState } from "../../store/store";
import { LengthInput, NumberInput } from "../controls/number-input";
import { SidesInput } from "../controls/quad-input";
import { Row, Section } from "../section";
import { useDefaultStyle, useStyle } from "../use-value";

const MODES = [
  { value: "fill", label: "Fill" },
  { value: "hug", label: "Hug" },
  { value: "fixed", label: "Fixed" },
] as const;

const LIMIT_KEYS = ["minWidth", "maxWidth", "minHeight", "maxHeight", "aspectRatio", "weight"] as const;

function defaultSize(state: EditorState, axis: "width" | "height"): Size {
  const place = leadPlace(state);
  if (!place) return "hug";
  const { type } = place.node;
  const flow = place.parent && definitionOf(place.parent.node.type).flow;
  return writtenSize({ type, style: definitionOf(type).defaultStyle }, axis, flow ?? "column");
}

function SizeRow({ axis, label }: { axis: "width" | "height"; label: string }): ReactNode {
  const store = useEditorStore();
  const { value, mixed, onChange } = useStyle(axis);
  const initial = useEditor((state) => defaultSize(state, axis));
  const size = value ?? initial;
  const mode = size === "fill" || size === "hug" ? size : "fixed";
  const choose = (next: (typeof MODES)[number]["value"]): void => {
    const state = store.getState();
    if (next !== "fixed") onChange(next === initial && !mixed ? undefined : next);
    else onChange(Math.round(measureNode(state, state.selection.at(-1) ?? "")?.[axis] ?? 100));
  };
  return (
    <Row label={label}>
      {!hasTemplate(value) && (
        <Segmented
          label={`${label} mode`}
          value={mixed ? undefined : mode}
          choices={MODES}
          onChange={choose}
          className="shrink-0 grow text-xs!"
        />
      )}
      <LengthInput
        label={label}
        bounds={BOUNDS.size}
        placeholder={typeof initial === "number" ? initial : "Auto"}
        value={mode === "fixed" ? value : undefined}
        mixed={mixed}
        onChange={onChange}
        bindable
        className="max-w-14 [&:is(label)]:px-1.5!"
      />
    </Row>
  );
}

function LimitRows(): ReactNode {
  return (
    <>
      <Row label="Width">
        <NumberInput label="Minimum width" prefix="Min" bounds={BOUNDS.size} {...useStyle("minWidth")} />
        <NumberInput label="Maximum width" prefix="Max" bounds={BOUNDS.size} {...useStyle("maxWidth")} />
      </Row>
      <Row label="Height">
        <NumberInput label="Minimum height" prefix="Min" bounds={BOUNDS.size} {...useStyle("minHeight")} />
        <NumberInput label="Maximum height" prefix="Max" bounds={BOUNDS.size} {...useStyle("maxHeight")} />
      </Row>
      <Row label="Ratio">
        <NumberInput
          label="Aspect ratio"
          bounds={BOUNDS.aspectRatio}
          placeholder="Such as 16:9"
          {...useStyle("aspectRatio")}
        />
      </Row>
      <Row label="Share">
        <NumberInput
          label="Share of the space to fill"
          bounds={BOUNDS.weight}
          placeholder={1}
          {...useStyle("weight")}
        />
      </Row>
    </>
  );
}

export function SizeSection(): ReactNode {
  const store = useEditorStore();
  const [more, setMore] = useState(() =>
    LIMIT_KEYS.some((key) => leadPlace(store.getState())?.node.style?.[key] !== undefined),
  );
  return (
    <Section
      title="Size and spacing"
      action={
        <IconButton
          icon={Ellipsis}
          label="Limits, ratio and share"
          pressed={more}
          onClick={() => setMore(!more)}
        />
      }
    >
      <SizeRow axis="width" label="Width" />
      <SizeRow axis="height" label="Height" />
      <Row label="Padding">
        <SidesInput label="Padding" initial={useDefaultStyle().padding} {...useStyle("padding")} />
      </Row>
      <Row label="Margin">
        <SidesInput label="Margin" {...useStyle("margin")} />
      </Row>
      {more && (
        <div className="mt-1.5 flex flex-col gap-1.5 border-t border-dashed pt-3">
          <LimitRows />
        </div>
      )}
    </Section>
  );
}
