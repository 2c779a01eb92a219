import type { Action } from "./action";
import type { Path } from "./problem";
import { isRecord } from "./values";

/** The keys that hold a list of actions: on nodes, spans, other actions, menu items, watchers and timers. */
export const ACTION_LISTS: ReadonlySet<unknown> = new Set([
  "onTap",
  "onLongPress",
  "onVisible",
  "onEnd",
  "onChange",
  "onCancel",
  "onSuccess",
  "onError",
  "onResult",
  "do",
]);

/** The keys under which further lists of actions can be. */
const HOLDERS = new Set(["text", "items", "watch", "timers"]);

/**
 * A node, or a card's watchers and timers, with `change` applied to each of its own actions, innermost
 * first. Where that gives nothing the action is left out. It is the same object when nothing changed.
 */
export function mapActions<T extends object>(
  holder: T,
  change: (action: Action, path: Path) => object | undefined,
  base: Path = [],
): T {
  let result = holder;
  for (const [key, list] of Object.entries(holder)) {
    const actions = ACTION_LISTS.has(key);
    if ((!actions && !HOLDERS.has(key)) || !Array.isArray(list)) continue;
    const changed = list.flatMap((item: unknown, index) => {
      const path = [...base, key, index];
      const inner = isRecord(item) ? mapActions(item, change, path) : item;
      return actions ? (change(inner as Action, path) ?? []) : [inner];
    });
    if (changed.length !== list.length || changed.some((item, index) => item !== list[index]))
      result = { ...result, [key]: changed };
  }
  return result;
}

export function actionsIn(holder: object): [action: Action, path: Path][] {
  const found: [Action, Path][] = [];
  mapActions(holder, (action, path) => (found.push([action, path]), action));
  return found;
}
