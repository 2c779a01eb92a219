import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import type { NodeOf } from "@/lib/card/card";
import { positionAtEnd } from "@/lib/edit/locate";
import type { Operation } from "@/lib/edit/operation";
import { tableRow, textNode } from "@/lib/edit/starter";
import { Button, IconButton } from "../../ui/button";
import { NumberInput } from "../inspector/controls/number-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { partOf, type Binding } from "../inspector/use-value";
import { itemOf } from "../interaction/items";
import { useEditorStore } from "../store/context";

type Table = NodeOf<"table">;
type Headings = NonNullable<Table["headings"]>;

const ALIGNS = [
  ["center", "Centre"],
  ["end", "End"],
] as const;

/** A table's columns. Adding or removing one does the same to the cells of each row. */
export function HeadingsInput({ table, ...list }: Binding<Headings> & { table: Table }): ReactNode {
  const { edit } = useEditorStore().getState();
  const headings = list.value ?? [];
  const rows = (table.children ?? []).filter(({ children }) => children);
  const change = (value: Headings, cells: Operation[]): void =>
    void edit([{ type: "set", id: table.id, path: ["headings"], value }, ...cells], { select: [table.id] });
  const add = (): void =>
    change(
      [...headings, { text: `Column ${headings.length + 1}` }],
      rows
        .filter(({ children = [] }) => children.length === headings.length)
        .map((row) => ({ type: "insert", nodes: [textNode("Text")], at: positionAtEnd(row) })),
    );
  const remove = (index: number): void =>
    change(headings.toSpliced(index, 1), [
      { type: "remove", ids: rows.flatMap(({ children }) => children?.[index]?.id ?? []) },
    ]);
  const addRow = (): void =>
    void edit({ type: "insert", nodes: [tableRow(headings.map(() => "Text"))], at: positionAtEnd(table) });
  return (
    <div className="flex min-w-0 flex-1 flex-col gap-2">
      {headings.map((_, index) => {
        const heading = itemOf(list, index);
        return (
          <div
            key={index}
            role="group"
            aria-label={`Column ${index + 1}`}
            className="-mr-1.5 grid grid-cols-[1fr_1fr_auto] gap-1 border-l-2 pl-2"
          >
            <div className="col-span-2 flex">
              <TextInput label="Heading" placeholder="Heading" {...partOf(heading, "text")} />
            </div>
            <IconButton icon={Minus} label="Remove this column and its cells" onClick={() => remove(index)} />
            <SelectInput label="Alignment" none="Start" options={ALIGNS} {...partOf(heading, "align")} />
            <NumberInput
              label="Share of the width"
              prefix="Share"
              placeholder={1}
              bounds={BOUNDS.weight}
              {...partOf(heading, "weight")}
            />
          </div>
        );
      })}
      <div className="grid grid-cols-2 gap-1.5">
        <Button size="sm" icon={Plus} disabled={headings.length >= BOUNDS.columns.max} onClick={add}>
          Add column
        </Button>
        <Button size="sm" icon={Plus} onClick={addRow}>
          Add row
        </Button>
      </div>
    </div>
  );
}
