import { Plus } from "lucide-react";
import type { Command } from "../commands/command";
import { addPart, holderOfParts } from "../inspector/sections/parts";

export const INTERACTION_COMMANDS = {
  addPart: {
    label: "One more page, tab or item",
    group: "Add",
    icon: Plus,
    available: (state) => holderOfParts(state) !== undefined,
    run: addPart,
  },
} satisfies Record<string, Command>;
