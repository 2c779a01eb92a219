import type { ReactNode } from "react";
import { DATE_STYLE_NAMES } from "@/lib/expression/format";
import { labelOfPath } from "@/lib/expression/describe";
import { FORMAT_NAMES, type Format, type FormatName, type Simple } from "@/lib/personalise/chip";
import type { NameType } from "@/lib/personalise/names";
import { SelectInput } from "../inspector/controls/select-input";
import { Row } from "../inspector/section";
import { TypedInput } from "./typed-input";

const FORMATS: Record<FormatName, { label: string; for: NameType; initial: Simple[] }> = {
  money: { label: "Money", for: "number", initial: ["USD"] },
  number: { label: "Number", for: "number", initial: [] },
  percent: { label: "Percent", for: "number", initial: [] },
  plural: { label: "Count with a word", for: "number", initial: ["# item", "# items"] },
  date: { label: "Date", for: "date", initial: [] },
  upper: { label: "Capitals", for: "text", initial: [] },
  lower: { label: "Small letters", for: "text", initial: [] },
  join: { label: "Items in a line", for: "list", initial: [] },
};

const CURRENCIES = Intl.supportedValuesOf("currency").map((code) => [code, code] as const);
const DATE_STYLES = DATE_STYLE_NAMES.map((style) => [style, labelOfPath(style)] as const);
const DECIMALS = [0, 1, 2, 3].map((digits) => [digits, String(digits)] as const);

/** How a value of this type is written into a text until someone chooses. */
export function formatFor(type: NameType): Format | undefined {
  const name = FORMAT_NAMES.find((each) => each === type || (each === "join" && type === "list"));
  return name && { name, settings: [] };
}

interface FormatFieldsProps {
  type: NameType;
  format: Format | undefined;
  onChange: (format: Format | undefined) => void;
}

function Settings({ format, onChange }: FormatFieldsProps & { format: Format }): ReactNode {
  const { name, settings } = format;
  const setting = <T extends Simple>(
    index: number,
  ): { value: T | undefined; onChange: (value?: T) => void } => ({
    value: settings[index] as T | undefined,
    onChange: (value) =>
      onChange({
        name,
        settings: value === undefined ? settings.slice(0, index) : settings.toSpliced(index, 1, value),
      }),
  });
  const decimals = (index: number): ReactNode => (
    <Row label="Decimals">
      <SelectInput label="Decimals" none="Usual" options={DECIMALS} {...setting<number>(index)} />
    </Row>
  );
  if (name === "number" || name === "percent") return decimals(0);
  if (name === "money")
    return (
      <>
        <Row label="Currency">
          <SelectInput label="Currency" options={CURRENCIES} {...setting<string>(0)} />
        </Row>
        {settings.length > 0 && decimals(1)}
      </>
    );
  if (name === "date")
    return (
      <Row label="Style">
        <SelectInput
          label="Date style"
          options={DATE_STYLES}
          {...setting<string>(0)}
          value={String(settings[0] ?? "medium")}
        />
      </Row>
    );
  if (name !== "plural") return null;
  return settings.map((form, index) => {
    const label = settings.length === 2 ? (index === 0 ? "One" : "Several") : `Form ${index + 1}`;
    return (
      <Row key={index} label={label}>
        <TypedInput
          label={label}
          type="text"
          placeholder="# is the number"
          value={form}
          onChange={(next = "") => setting(index).onChange(next)}
        />
      </Row>
    );
  });
}

/** The formats that fit a type, and the settings of the chosen one. */
export function FormatFields(props: FormatFieldsProps): ReactNode {
  const { type, format, onChange } = props;
  const fitting = FORMAT_NAMES.filter(
    (name) => type === "any" || FORMATS[name].for === type || name === format?.name,
  );
  if (fitting.length === 0) return null;
  return (
    <>
      <Row label="Format">
        <SelectInput
          label="Format"
          none="As it is"
          options={fitting.map((name) => [name, FORMATS[name].label] as const)}
          value={format?.name}
          onChange={(name) => onChange(name && { name, settings: FORMATS[name].initial })}
        />
      </Row>
      {format && <Settings {...props} format={format} />}
    </>
  );
}
