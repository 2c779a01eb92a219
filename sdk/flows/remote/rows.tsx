import { useMemo, type ReactNode } from "react";
import { LIMIT_MESSAGES } from "@/lib/card/limits";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import type { NodeProps } from "../../renderer/box";
import { NodeView } from "../../renderer/node-view";
import { useLive } from "../../renderer/use-live";
import { rowsOf, type Row } from "../../runtime/rows";
import { keyOf, read, scopeOf, type Scope } from "../../runtime/scope";
import { isTableRow } from "../views/table";
import { NextPage, pagedList } from "./next-page";
import { remoteAround } from "./remote";
import { Windowed } from "./windowed";

/** About the most rows that are drawn at once, where the rest are windowed. */
const DRAWN = 150;
const ROWS_IN_BLOCK = 20;

/** Returns a function that gives the rows that are shown: the same list, until other rows are. */
function watchRows(node: DeliveredNode, around: Scope, windows: boolean): () => Row[] {
  const visible = node.live?.find(({ path }) => path[0] === "visible")?.value;
  const limit = node.repeat?.limit ?? Infinity;
  let last = { version: -1, all: [] as Row[], shown: [] as Row[] };
  return () => {
    const { version } = around.shared;
    if (version === last.version) return last.shown;
    const { rows: all, cut } = rowsOf(node, around, windows ? DRAWN : undefined);
    if (all === last.all && !visible) return last.shown;
    const wanted = visible ? all.filter(({ scope }) => read(visible, scopeOf(node, scope), node.id)) : all;
    const shown = wanted.slice(0, limit);
    if (cut && shown.length < limit)
      around.shared.warn({ node: node.id, message: `Some rows were left out. ${LIMIT_MESSAGES.nodes}` });
    const same =
      shown.length === last.shown.length && shown.every(({ key }, at) => key === last.shown[at]?.key);
    last = { version, all, shown: same ? last.shown : shown };
    return last.shown;
  };
}

/** A live repeat. Past its first rows, a list that runs one way draws only those that are near the view. */
export function Rows({ node, scope, ...parent }: NodeProps & { scope: Scope }): ReactNode {
  const { flow, scrolls, columns = 1 } = parent;
  const windows = flow === "column" || flow === "grid" || scrolls !== undefined;
  const template = useMemo(() => ({ ...node, repeat: undefined }), [node]);
  const rows = useLive(useMemo(() => watchRows(node, scope, windows), [node, scope, windows]));
  const draw = (from: number, to: number): ReactNode =>
    rows
      .slice(from, to)
      .map((row) => <NodeView key={row.key} node={template} scope={row.scope} {...parent} />);
  const block = Math.ceil(ROWS_IN_BLOCK / columns) * columns;
  const head = windows ? 3 * block : Infinity;
  const remote = remoteAround(scope);
  const list = remote?.node.paged ? pagedList(remote.node) : undefined;
  const empty = rows.length === 0 && node.repeat?.empty;
  return (
    <>
      {draw(0, head)}
      {rows.length > head && (
        <Windowed from={head} to={rows.length} block={block} sideways={flow === "row"} draw={draw} />
      )}
      {empty && <NodeView node={empty} scope={scope} {...parent} />}
      {remote && list && keyOf(list) === keyOf(node) && (
        <NextPage remote={remote} inTable={isTableRow(node)} />
      )}
    </>
  );
}
