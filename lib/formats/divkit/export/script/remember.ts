import { computed, quoted } from "./code";
import type { DivAction } from "./program";
import type { Slot } from "./state";

// Everything is stored as a text with one letter before it: DivKit's web renderer cannot store false, 0 or no text.

const DAY = 86_400;

function variablesOf(slot: Slot): string[] {
  return [...[...slot.kinds].map((kind) => slot.variable(kind)), ...(slot.tag ? [slot.tag] : [])];
}

/** A stored name is shared by the whole app. The kinds are in it so that a value of another kind is never restored. */
function storedName(owner: string, slot: Slot, variable: string): string {
  return ["cardstock", owner.replace(/[^\w-]/g, ""), variable, ...(slot.tag ? [] : slot.kinds)].join(".");
}

export function store(owner: string, slot: Slot, days: number): DivAction[] {
  const lifetime = Math.ceil(days * DAY);
  return variablesOf(slot).map((variable) => ({
    log_id: "remember",
    url: `div-action://set_stored_value?name=${storedName(owner, slot, variable)}&type=string&lifetime=${lifetime}&value=v${computed(`encodeUri(toString(${variable}))`)}`,
  }));
}

export function restore(owner: string, slot: Slot): DivAction[] {
  return variablesOf(slot).map((variable) => {
    const stored = `getStoredStringValue(${quoted(storedName(owner, slot, variable))}, '')`;
    return {
      log_id: "restore",
      is_enabled: computed(`${stored} != ''`),
      url: `div-action://set_variable?name=${variable}&value=${computed(`encodeUri(substring(${stored}, 1, len(${stored}))) !: ''`)}`,
    };
  });
}
