import type { Json } from "@/lib/card/values";
import type { Operation } from "@/lib/edit/operation";
import { stateNameFault } from "@/lib/edit/state";
import type { EditorStore } from "../store/store";
import { openNext } from "./entry-row";
import { freeName } from "./items";

export function writingState(owner: string | undefined, name: string, value: Json | undefined): Operation {
  const path = ["state", name];
  return owner === undefined ? { type: "setCard", path, value } : { type: "set", id: owner, path, value };
}

/** Adds a key to a node's own state, or with no owner the card's, and opens it. */
export function addStateKey(store: EditorStore, owner?: string): void {
  const { card, edit } = store.getState();
  const name = freeName("value", (each) => stateNameFault(card, owner, each) !== undefined);
  if (!edit(writingState(owner, name, false))) openNext(`State ${name}`);
}
