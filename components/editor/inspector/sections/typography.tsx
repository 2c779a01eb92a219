import {
  ALargeSmall,
  AlignCenter,
  AlignLeft,
  AlignRight,
  Italic,
  MoveHorizontal,
  MoveVertical,
  Strikethrough,
  Underline,
} from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { BOUNDS } from "@/lib/card/bounds";
import { brandKey, brandLabel } from "@/lib/card/brand";
import type { NodeDefinition } from "@/lib/card/nodes/define";
import type { Style } from "@/lib/card/style";
import { own } from "@/lib/card/values";
import { lineage } from "@/lib/edit/locate";
import { setStyle } from "@/lib/edit/operation";
import { effectiveStyle } from "@/lib/resolve/style";
import { DEVICE_FONTS, WEIGHTS } from "../../../brand/type-options";
import { useLibrary } from "../../../library/use-library";
import { leadPlace, useEditor, useEditorStore } from "../../store/context";
import { ChoiceInput } from "../controls/choice-input";
import { ColorInput } from "../controls/color-input";
import { NumberInput } from "../controls/number-input";
import { SelectInput } from "../controls/select-input";
import { IconToggle } from "../controls/toggle";
import { Row, Section } from "../section";
import { useDefaultStyle, useStyle } from "../use-value";

const ALIGNMENTS = [
  { value: "start", label: "Start", icon: AlignLeft },
  { value: "center", label: "Centre", icon: AlignCenter },
  { value: "end", label: "End", icon: AlignRight },
] as const;

type Inherited = Required<Pick<Style, "color" | "fontSize" | "fontWeight">> & Pick<Style, "fontFamily">;

/** What the node would look like if it said nothing itself. */
function useInherited(): Style & Inherited {
  const { brand } = useLibrary().library;
  const above = useEditor(
    useShallow((state) => {
      let inherited: Inherited = { color: "$text", fontSize: 15, fontWeight: 400 };
      for (const { node } of lineage(leadPlace(state)?.parent).reverse()) {
        const { color, fontSize, fontWeight, fontFamily } = { ...inherited, ...effectiveStyle(node, brand) };
        inherited = { color, fontSize, fontWeight, fontFamily };
      }
      return inherited;
    }),
  );
  return { ...above, ...useDefaultStyle() };
}

/** Choosing a text style clears the keys that would override it. */
function TextStyleInput(): ReactNode {
  const store = useEditorStore();
  const { textStyles } = useLibrary().library.brand;
  const { value, mixed } = useStyle("textStyle");
  const choose = (name: string | undefined): void => {
    const { selection, edit } = store.getState();
    const covered = Object.keys(own(textStyles, brandKey(name ?? "")) ?? {}) as (keyof Style)[];
    edit(
      selection.flatMap((id) => [
        ...covered.map((key) => setStyle(id, key, undefined)),
        setStyle(id, "textStyle", name),
      ]),
    );
  };
  const options = Object.keys(textStyles).map((name) => [`$${name}`, brandLabel(name)] as const);
  return (
    <SelectInput<string>
      label="Text style"
      none="No style"
      options={options}
      value={value?.replace(/^(?=\w)/, "$")}
      mixed={mixed}
      onChange={choose}
    />
  );
}

function FontRows({ inherited, styled }: { inherited: Inherited; styled: boolean }): ReactNode {
  const { fonts } = useLibrary().library.brand;
  const families = [...new Set(fonts.map((font) => font.family))].map((family) => [family, family] as const);
  const weightName = WEIGHTS.find(([weight]) => weight === inherited.fontWeight)?.[1] ?? inherited.fontWeight;
  return (
    <>
      <Row>
        {styled && <TextStyleInput />}
        <SelectInput
          label="Font"
          none={inherited.fontFamily ?? "App’s font"}
          options={[...families, ...DEVICE_FONTS]}
          {...useStyle("fontFamily")}
        />
      </Row>
      <Row>
        <SelectInput
          label="Font weight"
          none={`${weightName} (auto)`}
          options={WEIGHTS}
          {...useStyle("fontWeight")}
        />
        <div className="min-w-0 flex-1">
          <NumberInput
            label="Font size"
            prefix={<ALargeSmall size={15} />}
            bounds={BOUNDS.fontSize}
            placeholder={inherited.fontSize}
            {...useStyle("fontSize")}
          />
        </div>
      </Row>
    </>
  );
}

function ParagraphRows({ inherited }: { inherited: Style }): ReactNode {
  return (
    <>
      <Row>
        <ChoiceInput
          label="Text alignment"
          choices={ALIGNMENTS}
          initial={inherited.textAlign ?? "start"}
          {...useStyle("textAlign")}
        />
        <div className="flex flex-1 justify-between px-1">
          <IconToggle label="All italic" icon={Italic} initial={inherited.italic} {...useStyle("italic")} />
          <IconToggle label="All underlined" icon={Underline} {...useStyle("underline")} />
          <IconToggle label="All struck through" icon={Strikethrough} {...useStyle("strike")} />
        </div>
      </Row>
      <Row>
        <NumberInput
          label="Line height"
          prefix={<MoveVertical size={13} />}
          bounds={BOUNDS.lineHeight}
          placeholder={inherited.lineHeight ?? 1.3}
          {...useStyle("lineHeight")}
        />
        <NumberInput
          label="Letter spacing"
          prefix={<MoveHorizontal size={13} />}
          bounds={BOUNDS.letterSpacing}
          placeholder={inherited.letterSpacing ?? 0}
          {...useStyle("letterSpacing")}
        />
        <NumberInput
          label="Max lines"
          prefix="Lines"
          bounds={BOUNDS.maxLines}
          placeholder="All"
          className="min-w-22!"
          {...useStyle("maxLines")}
        />
      </Row>
    </>
  );
}

const TITLES = { text: "Text", inherited: "Text inside", color: "Colour" };

export function TypographySection({ kind }: { kind: NonNullable<NodeDefinition["typography"]> }): ReactNode {
  const inherited = useInherited();
  return (
    <Section title={TITLES[kind]}>
      {kind !== "color" && <FontRows inherited={inherited} styled={kind === "text"} />}
      <Row>
        <ColorInput
          label={kind === "color" ? "Colour" : "Text colour"}
          initial={inherited.color}
          {...useStyle("color")}
        />
      </Row>
      {kind === "text" && <ParagraphRows inherited={inherited} />}
    </Section>
  );
}
