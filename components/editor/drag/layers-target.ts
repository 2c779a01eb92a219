import { isContainer } from "@/lib/card/nodes";
import { lineage, placeOf, positionAfter, positionAtEnd, type Place, type Position } from "@/lib/edit/locate";
import type { Point } from "../canvas/dom";
import { INDENT, ROW_HEIGHT, ROW_INSET, visibleRows, type Row } from "../layers/rows";
import { shownRoot } from "../store/context";
import type { EditorState } from "../store/store";
import { screenRect } from "./screen";
import type { Subject, Target } from "./subject";

interface Landing {
  position: Position;
  /** The depth of the line. A drop onto a container has no line. */
  depth?: number;
}

/** Where the gap above row `gap` leads. Below a last child it can mean several depths, and `wanted` picks one. */
function landingAtGap(rows: Row[], gap: number, wanted: number): Landing | undefined {
  const [above, below] = [rows[gap - 1], rows[gap]];
  if (!above) return undefined;
  const opens = isContainer(above.place.node) && (below?.place.parent === above.place || !above.place.parent);
  if (opens) return { position: { parent: above.place.node.id, index: 0 }, depth: above.depth + 1 };
  const options = lineage(above.place).flatMap((place: Place, up) => {
    const [position, depth] = [positionAfter(place), above.depth - up];
    return position && depth >= (below?.depth ?? 0) ? { position, depth } : [];
  });
  return options.find(({ depth }) => depth <= wanted) ?? options.at(-1);
}

export function layersTarget(
  state: EditorState,
  subject: Subject,
  pointer: Point,
  under: Element,
): Target | undefined {
  const panel = under.closest("[data-layers]");
  const list = panel?.firstElementChild;
  if (!panel || !list) return undefined;
  const rows = visibleRows(shownRoot(state), state.collapsed);
  const box = screenRect(list);
  const at = (pointer.y - box.y) / ROW_HEIGHT;
  const row = rows[Math.floor(at)];
  const onto = row && isContainer(row.place.node) && at % 1 < 0.75 && (at % 1 > 0.25 || !row.place.parent);
  const gap = Math.min(rows.length, Math.round(at));
  const wanted = at > rows.length ? 1 : Math.floor((pointer.x - box.x - ROW_INSET) / INDENT);
  const landing: Landing | undefined = onto
    ? { position: positionAtEnd(row.place.node) }
    : landingAtGap(rows, gap, wanted);
  if (!landing) return undefined;

  const parents = lineage(placeOf(state.card, landing.position.parent));
  if (!subject.fresh && parents.some(({ node }) => subject.nodes.some(({ id }) => id === node.id)))
    return undefined;
  const target = { position: landing.position, panel: screenRect(panel) };
  if (landing.depth === undefined)
    return { ...target, container: { ...box, y: box.y + Math.floor(at) * ROW_HEIGHT, height: ROW_HEIGHT } };
  const indent = ROW_INSET + landing.depth * INDENT;
  return {
    ...target,
    line: { x: box.x + indent, y: box.y + gap * ROW_HEIGHT, width: box.width - indent, height: 0 },
  };
}
