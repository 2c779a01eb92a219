import { Braces, Component, Unlink } from "lucide-react";
import type { Operation } from "@/lib/edit/operation";
import { own } from "@/lib/card/values";
import { detach } from "@/lib/edit/blocks";
import { libraryNow } from "../../library/use-library";
import { hasSelection, type Command } from "../commands/command";
import { editAndAnnounce } from "../commands/node-actions";
import { opening } from "../commands/view-commands";
import { leadPlace } from "../store/context";
import type { EditorState } from "../store/store";

/** How to detach the selection, if it is one instance of a block that exists. */
function detaching(state: EditorState): (() => Operation) | undefined {
  const node = state.selection.length === 1 ? leadPlace(state)?.node : undefined;
  const block = node?.type === "block" ? own(libraryNow().blocks, node.block ?? "") : undefined;
  return node?.type === "block" && block ? () => detach(node, block, state.card) : undefined;
}

export const BLOCK_COMMANDS = {
  createBlock: {
    label: "Create a block…",
    group: "Edit",
    icon: Component,
    shortcuts: ["Mod+Alt+K"],
    available: hasSelection,
    run: opening("createBlock"),
  },
  detach: {
    label: "Detach from the block",
    group: "Edit",
    icon: Unlink,
    shortcuts: ["Mod+Alt+B"],
    available: (state) => detaching(state) !== undefined,
    run: (store) => editAndAnnounce(store, detaching(store.getState())?.() ?? [], "Detached"),
  },
  editParameters: {
    label: "Parameters…",
    group: "Edit",
    icon: Braces,
    available: ({ blockId }) => blockId !== undefined,
    run: opening("parameters"),
  },
} satisfies Record<string, Command>;
