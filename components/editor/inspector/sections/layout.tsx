import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalJustifyCenter,
  AlignHorizontalJustifyEnd,
  AlignHorizontalJustifyStart,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalJustifyCenter,
  AlignVerticalJustifyEnd,
  AlignVerticalJustifyStart,
  AlignVerticalSpaceBetween,
  Columns3,
  Layers,
  LayoutGrid,
  Rows3,
  WrapText,
} from "lucide-react";
import type { ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import type { NodeType } from "@/lib/card/nodes";
import type { Flow } from "@/lib/card/nodes/define";
import type { Operation } from "@/lib/edit/operation";
import { Segmented } from "../../../ui/segmented";
import { useEditorStore } from "../../store/context";
import { ChoiceInput } from "../controls/choice-input";
import { NumberInput } from "../controls/number-input";
import { IconToggle } from "../controls/toggle";
import { Hint, Row, Section } from "../section";
import { useStyle, useValue } from "../use-value";

const FLOWS = [
  { value: "column", label: "Column", icon: Rows3 },
  { value: "row", label: "Row", icon: Columns3 },
  { value: "stack", label: "Stack", icon: Layers },
  { value: "grid", label: "Grid", icon: LayoutGrid },
] as const;

const ALIGN = {
  across: [
    { value: "start", label: "Start", icon: AlignStartVertical },
    { value: "center", label: "Centre", icon: AlignCenterVertical },
    { value: "end", label: "End", icon: AlignEndVertical },
  ],
  down: [
    { value: "start", label: "Top", icon: AlignStartHorizontal },
    { value: "center", label: "Centre", icon: AlignCenterHorizontal },
    { value: "end", label: "Bottom", icon: AlignEndHorizontal },
  ],
} as const;

const JUSTIFY = {
  across: [
    { value: "start", label: "Start", icon: AlignHorizontalJustifyStart },
    { value: "center", label: "Centre", icon: AlignHorizontalJustifyCenter },
    { value: "end", label: "End", icon: AlignHorizontalJustifyEnd },
    { value: "between", label: "Spread out", icon: AlignHorizontalSpaceBetween },
  ],
  down: [
    { value: "start", label: "Top", icon: AlignVerticalJustifyStart },
    { value: "center", label: "Centre", icon: AlignVerticalJustifyCenter },
    { value: "end", label: "Bottom", icon: AlignVerticalJustifyEnd },
    { value: "between", label: "Spread out", icon: AlignVerticalSpaceBetween },
  ],
} as const;

/** Carousels and tabs show one child at a time, so all that they lay out is the space beside their dots or bar. */
const PAGED: NodeType[] = ["carousel", "tabs"];

export function LayoutSection({ type, flow: usual }: { type: NodeType; flow: Flow }): ReactNode {
  const store = useEditorStore();
  const flow = useValue<boolean>("vertical").value === true ? "column" : usual;
  const plain = type === usual;
  const [gap, wrap, align, justify] = [
    useStyle("gap"),
    useStyle("wrap"),
    useStyle("align"),
    useStyle("justify"),
  ];
  const changeFlow = (value: Flow): void => {
    const { selection, edit } = store.getState();
    edit(
      selection.flatMap((id): Operation[] => [
        { type: "set", id, path: ["columns"], value: undefined },
        { type: "set", id, path: ["type"], value },
      ]),
    );
  };
  return (
    <Section title="Layout">
      {plain && (
        <Row label="Flow">
          <Segmented label="Flow" value={flow} choices={FLOWS} onChange={changeFlow} className="flex-1" />
        </Row>
      )}
      {flow === "stack" ? (
        <Hint>Drag a stack’s children anywhere in it. Later layers lie on top.</Hint>
      ) : (
        <>
          <Row label="Gap">
            <NumberInput label="Gap" bounds={BOUNDS.space} placeholder={0} {...gap} />
            {plain && flow !== "grid" && <IconToggle label="Wrap onto new lines" icon={WrapText} {...wrap} />}
          </Row>
          {!PAGED.includes(type) && (
            <Row label="Align">
              <ChoiceInput
                label="Align"
                choices={ALIGN[flow === "column" ? "across" : "down"]}
                initial="start"
                {...align}
              />
            </Row>
          )}
          {plain && (
            <Row label="Distribute">
              <ChoiceInput
                label="Distribute"
                choices={JUSTIFY[flow === "row" ? "across" : "down"]}
                initial="start"
                {...justify}
              />
            </Row>
          )}
        </>
      )}
    </Section>
  );
}
