import { useMemo, type CSSProperties, type ReactNode } from "react";
import type { DeliveredNode, DeliveredOf } from "@/lib/resolve/delivered";
import { box, childrenOf, type ViewProps } from "../../renderer/box";
import { asParent, flowCss, PLACEMENT } from "../../renderer/layout";

type Heading = NonNullable<DeliveredOf<"table">["headings"]>[number];

/** A table's child, under a type of its own, so that it repeats, hides and is tapped like any node. */
type TableRow = DeliveredNode & { was: DeliveredNode["type"]; headings: Heading[] };

const GAP = 12;
const LINE: CSSProperties = { display: "flex", alignItems: "center", gap: GAP, minHeight: 44 };
const PADDING: CSSProperties = { paddingBlock: 8, paddingInline: 12 };

export const isTableRow = (node: DeliveredNode): boolean => (node.type as string) === "tableRow";

function asRow(node: DeliveredNode, headings: Heading[]): DeliveredNode {
  const empty = node.repeat?.empty && asRow(node.repeat.empty, []);
  const repeat = node.repeat && { ...node.repeat, empty };
  return { ...node, type: "tableRow", was: node.type, headings, repeat } as unknown as DeliveredNode;
}

function cellCss({ weight = 1, align = "start" }: Heading = {}): CSSProperties {
  return { ...flowCss("column", { align }), flex: `${weight * 100} 1 0`, minWidth: 0, textAlign: align };
}

export function tableRowView(props: ViewProps): ReactNode {
  const { scope, Child } = props;
  const { was, headings, children, style } = props.node as TableRow;
  const role = (name: string): string | undefined => scope && name;
  const cell = (node: DeliveredNode, index: number): ReactNode => (
    <div key={node.key ?? node.id} role={role("cell")} data-cell="" style={cellCss(headings[index])}>
      <Child node={node} scope={scope} {...PLACEMENT} />
    </div>
  );
  // An empty state, or a child that is no plain container, is drawn as it is, across the table.
  if (headings.length === 0 || (was !== "row" && was !== "column" && was !== "grid")) {
    const whole = { ...props.node, type: was, live: undefined, state: undefined } as DeliveredNode;
    return (
      <div role={role("row")} style={{ alignSelf: "stretch" }}>
        <div role={role("cell")} style={cellCss()}>
          <Child node={whole} scope={scope} {...PLACEMENT} />
        </div>
      </div>
    );
  }
  const css = {
    ...LINE,
    minHeight: style?.minHeight ?? LINE.minHeight,
    ...(style?.padding === undefined && PADDING),
  };
  return box(props, css, children?.map(cell), { className: "cs-line", role: role("row") });
}

export function Table(props: ViewProps<"table">): ReactNode {
  const { node, sizes, scope } = props;
  const { headings, children, style } = node;
  const rows = useMemo(() => children?.map((child) => asRow(child, headings ?? [])), [children, headings]);
  const head: CSSProperties = {
    ...LINE,
    ...PADDING,
    minHeight: 36,
    alignSelf: "stretch",
    boxSizing: "border-box",
  };
  return box(
    props,
    flowCss("column", style),
    <>
      {headings?.some(({ text }) => text) && (
        <div role={scope && "row"} className="cs-line" style={head}>
          {headings.map((heading, index) => (
            <div
              key={index}
              role={scope && "columnheader"}
              className="cs-note"
              style={{ ...cellCss(heading), fontWeight: 600 }}
            >
              {heading.text}
            </div>
          ))}
        </div>
      )}
      {childrenOf({ ...props, node: { ...node, children: rows } }, asParent(node, "column", sizes))}
    </>,
    scope && { role: "table" },
  );
}
