import { useDraggable } from "@dnd-kit/core";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef, type DOMAttributes, type ReactNode } from "react";
import { branchesOf } from "@/lib/card/tree";
import { isTyping } from "../commands/focus";
import { NodeMenu } from "../commands/node-menu";
import { grabbing } from "../drag/subject";
import { shownRoot, useEditor, useEditorStore } from "../store/context";
import type { EditorState } from "../store/store";
import { LayerRow, rowElementId } from "./layer-row";
import { ROW_HEIGHT, visibleRows } from "./rows";

function layerAt(target: EventTarget | null): string | undefined {
  return isTyping(target)
    ? undefined
    : (target as Element).closest<HTMLElement>("[data-layer]")?.dataset.layer;
}

const onToggle = (target: EventTarget): boolean => (target as Element).closest("[data-toggle]") !== null;

/** Every layer from the first selected one to `id`. */
function rangeTo({ card, screen, collapsed, selection }: EditorState, id: string): string[] {
  const ids = visibleRows(shownRoot({ card, screen }), collapsed).map(({ place }) => place.node.id);
  const to = ids.indexOf(id);
  const from = ids.includes(selection[0] ?? "") ? ids.indexOf(selection[0] ?? "") : to;
  return from <= to ? ids.slice(from, to + 1) : ids.slice(to, from + 1).reverse();
}

function useLayerPointer(): DOMAttributes<HTMLElement> {
  const store = useEditorStore();
  const { listeners } = useDraggable({ id: "layers", data: grabbing(layerAt) });
  return {
    onPointerDown: (event) => layerAt(event.target) !== undefined && listeners?.onPointerDown?.(event),
    onClick(event) {
      const [state, id] = [store.getState(), layerAt(event.target)];
      if (id === undefined) return;
      if (onToggle(event.target)) state.setCollapsed(id, !state.collapsed.has(id));
      else if (event.metaKey || event.ctrlKey) state.toggleSelected(id);
      else state.select(event.shiftKey ? rangeTo(state, id) : [id]);
    },
    onDoubleClick: ({ target }) =>
      !onToggle(target) && !isTyping(target) && store.setState({ renaming: layerAt(target) }),
    onContextMenu({ target }) {
      const [{ selection, select }, id] = [store.getState(), layerAt(target)];
      if (id !== undefined && !selection.includes(id)) select([id]);
    },
    onPointerOver: ({ target, buttons }) =>
      store.setState({ hovered: buttons === 0 ? layerAt(target) : undefined }),
    onPointerLeave: () => store.setState({ hovered: undefined }),
  };
}

/** The card's tree. Only the rows in view are drawn, so that it stays quick at any size. */
export function Layers(): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  const rows = useEditor((state) => visibleRows(shownRoot(state), state.collapsed));
  const lead = useEditor((state) => state.selection.at(-1));
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => panel.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const leadIndex = rows.findIndex(({ place }) => place.node.id === lead);
  useEffect(() => {
    if (leadIndex >= 0) list.scrollToIndex(leadIndex);
  }, [leadIndex, list]);
  const pointer = useLayerPointer();
  const shown = list.getVirtualItems();
  return (
    <section className="flex min-h-0 flex-1 flex-col">
      <h2 className="px-3.5 pt-3 pb-1.5 text-sm font-semibold">Layers</h2>
      <NodeMenu>
        <div
          ref={panel}
          data-layers
          data-keys="layers"
          role="tree"
          aria-label="Layers"
          aria-multiselectable
          aria-activedescendant={
            lead !== undefined && shown.some(({ index }) => index === leadIndex)
              ? rowElementId(lead)
              : undefined
          }
          tabIndex={0}
          {...pointer}
          className="min-h-0 flex-1 cursor-default overflow-auto px-1.5 pt-0.5 pb-6 -outline-offset-2 select-none"
        >
          <div className="relative" style={{ height: rows.length * ROW_HEIGHT }}>
            {shown.map(({ index }) => {
              const row = rows[index];
              if (!row) return null;
              const { node, parent, index: position } = row.place;
              const branches = parent ? branchesOf(parent.node) : [node];
              return (
                <LayerRow
                  key={node.id}
                  node={node}
                  index={index}
                  depth={row.depth}
                  position={(position ?? branches.indexOf(node)) + 1}
                  siblings={branches.length}
                  slot={row.place.slot}
                />
              );
            })}
          </div>
        </div>
      </NodeMenu>
    </section>
  );
}
