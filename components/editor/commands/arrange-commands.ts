import {
  ArrowDown,
  ArrowUp,
  Columns3,
  IndentDecrease,
  IndentIncrease,
  Rows3,
  Ungroup,
  type LucideIcon,
} from "lucide-react";
import { isContainer } from "@/lib/card/nodes";
import { offsetOf } from "@/lib/edit/anchor";
import { outermost, type Position } from "@/lib/edit/locate";
import { setStyle } from "@/lib/edit/operation";
import { stepTarget, type Direction } from "@/lib/edit/step";
import { activeFrameOf, isMirrored } from "../canvas/dom";
import { leadPlace, selectedPlaces } from "../store/context";
import { typing, type EditorState } from "../store/store";
import { hasInnerSelection, hasSelection, type Command } from "./command";
import { editAndAnnounce } from "./node-actions";

function moving(label: string, icon: LucideIcon, arrow: string, direction: Direction): Command {
  const target = ({ card, selection }: EditorState): Position | undefined =>
    stepTarget(outermost(card, selection), direction);
  return {
    label,
    group: "Arrange",
    icon,
    shortcuts: [`Alt+${arrow}`],
    available: (state) => target(state) !== undefined,
    run(store) {
      const to = target(store.getState());
      if (to) editAndAnnounce(store, { type: "move", ids: store.getState().selection, to }, "Moved");
    },
  };
}

function wrapping(flow: "row" | "column", icon: LucideIcon, shortcut: string): Command {
  return {
    label: `Wrap in a ${flow}`,
    group: "Arrange",
    icon,
    shortcuts: [shortcut],
    available: hasSelection,
    run: (store) =>
      editAndAnnounce(store, { type: "wrap", ids: store.getState().selection, flow }, "Wrapped in"),
  };
}

function nudging(arrow: "Left" | "Right" | "Up" | "Down", distance: number): Command {
  const [dx, dy] = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] }[arrow] as [number, number];
  return {
    label: distance === 1 ? "Nudge in a stack" : `Nudge in a stack by ${distance}`,
    group: "Arrange",
    shortcuts: [`${distance === 1 ? "" : "Shift+"}Arrow${arrow}`],
    scope: "canvas",
    keyOnly: true,
    available: (state) =>
      hasSelection(state) && selectedPlaces(state).every(({ parent }) => parent?.node.type === "stack"),
    run(store) {
      const state = store.getState();
      const onward = isMirrored(activeFrameOf(state)) ? -dx : dx;
      const operations = selectedPlaces(state).map(({ node }) => {
        const { x = 0, y = 0 } = node.style?.offset ?? {};
        return setStyle(node.id, "offset", offsetOf(x + onward * distance, y + dy * distance));
      });
      state.edit(operations, { group: typing(`nudge ${state.selection}`) });
      state.announce(`Nudged ${arrow.toLowerCase()} by ${distance}.`);
    },
  };
}

const NUDGES = (["Left", "Right", "Up", "Down"] as const).flatMap((arrow) =>
  [1, 10].map((distance) => [`nudge${arrow}${distance}`, nudging(arrow, distance)] as const),
);

export const ARRANGE_COMMANDS = {
  moveEarlier: moving("Move earlier", ArrowUp, "ArrowUp", "earlier"),
  moveLater: moving("Move later", ArrowDown, "ArrowDown", "later"),
  moveOut: moving("Move out of its container", IndentDecrease, "ArrowLeft", "out"),
  moveIn: moving("Move into the container beside it", IndentIncrease, "ArrowRight", "in"),
  wrapInColumn: wrapping("column", Rows3, "Mod+G"),
  wrapInRow: wrapping("row", Columns3, "Mod+Alt+G"),
  unwrap: {
    label: "Unwrap",
    group: "Arrange",
    icon: Ungroup,
    shortcuts: ["Mod+Shift+G"],
    available: (state) =>
      hasInnerSelection(state) &&
      state.selection.length === 1 &&
      selectedPlaces(state).every(({ node }) => isContainer(node)),
    run: (store) =>
      editAndAnnounce(store, { type: "unwrap", id: leadPlace(store.getState())?.node.id ?? "" }, "Unwrapped"),
  },
  ...(Object.fromEntries(NUDGES) as object),
} satisfies Record<string, Command>;
