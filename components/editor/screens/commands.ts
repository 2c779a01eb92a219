import { AppWindow, Braces, Copy, Pencil, Trash2 } from "lucide-react";
import type { Card } from "@/lib/card/card";
import { rootOf, screenNames } from "@/lib/card/screens";
import { nameFromWords } from "@/lib/edit/rename";
import {
  addScreen,
  duplicateScreen,
  freeScreenName,
  hasScreen,
  removeScreen,
  renameScreen,
  screenLabel,
} from "@/lib/edit/screens";
import type { Command } from "../commands/command";
import { keyNameFault } from "../interaction/key-name";
import { shownRoot } from "../store/context";
import type { EditorState, EditorStore } from "../store/store";

const isCard = ({ blockId }: EditorState): boolean => blockId === undefined;
const onScreen = ({ screen }: EditorState): boolean => screen !== undefined;

/** Shows a screen that has just been made, with its name ready to be typed. */
function open(store: EditorStore, card: Card, name: string, selected: string): void {
  if (store.getState().edit({ type: "replace", card }, { select: [selected] })) return;
  store.setState({ renamingScreen: name });
  store.getState().announce(`Added the screen ${screenLabel(name)}.`);
}

/** Renames the screen that is shown. Returns the reason if it is refused. */
export function renameShownScreen(store: EditorStore, words: string): string | undefined {
  const { card, screen, edit } = store.getState();
  const name = nameFromWords(words);
  if (screen === undefined || name === screen || words === screenLabel(screen)) return undefined;
  if (keyNameFault(name)) return "Name it with up to 40 Latin letters and digits, such as Product details.";
  if (hasScreen(card, name) || name === "main") return "Another screen has that name.";
  return edit({ type: "replace", card: renameScreen(card, screen, name) }, { quiet: true });
}

export const SCREEN_COMMANDS = {
  addScreen: {
    label: "Add a screen",
    group: "Add",
    icon: AppWindow,
    available: isCard,
    run(store) {
      const name = freeScreenName(store.getState().card);
      const card = addScreen(store.getState().card, name);
      const root = rootOf(card, name);
      open(store, card, name, (root.children?.at(-1) ?? root).id);
    },
  },
  duplicateScreen: {
    label: "Duplicate this screen",
    group: "Edit",
    icon: Copy,
    available: isCard,
    run(store) {
      const { card, screen } = store.getState();
      const name = freeScreenName(card, screen);
      const copied = duplicateScreen(card, screen, name);
      open(store, copied, name, rootOf(copied, name).id);
    },
  },
  renameScreen: {
    label: "Rename this screen",
    group: "Edit",
    icon: Pencil,
    available: onScreen,
    run: (store) => store.setState(({ screen }) => ({ renamingScreen: screen })),
  },
  editScreenParams: {
    label: "Edit this screen’s parameters",
    group: "Edit",
    icon: Braces,
    available: onScreen,
    run: (store) => store.getState().select([shownRoot(store.getState()).id]),
  },
  removeScreen: {
    label: "Delete this screen",
    group: "Edit",
    icon: Trash2,
    available: onScreen,
    run(store) {
      const { card, screen = "", edit, announce } = store.getState();
      if (!edit({ type: "replace", card: removeScreen(card, screen) }))
        announce(`Deleted the screen ${screenLabel(screen)}.`);
    },
  },
  nextScreen: {
    label: "Show the next screen",
    group: "View",
    available: ({ card }) => card.screens !== undefined,
    run(store) {
      const { card, screen, showScreen } = store.getState();
      const names = screenNames(card);
      showScreen(names[(names.indexOf(screen) + 1) % names.length]);
    },
  },
} satisfies Record<string, Command>;
