import { DISMISSED, timerId } from "./actions";
import type { Item } from "./build";
import { allOf, type Code } from "./script/code";
import { STARTED, typed } from "./script/program";
import { restore } from "./script/remember";
import { ownerOf, sequence } from "./sequence";

/** The card's remembered keys, timers and watchers. It comes after the nodes, which add timers of their own. */
export function addBehaviour(sheet: Item): void {
  const { card, program } = sheet.build;
  const { remember = {}, timers = [], watch = [] } = card;
  program.start.unshift(
    ...Object.keys(remember).flatMap((key) => restore(ownerOf(sheet), program.cardSlot(key))),
  );

  timers.forEach(({ seconds = 1, repeat, paused, do: actions }, index) => {
    const id = timerId(index);
    const time = Math.round(seconds * 1000);
    const due = sequence(actions, sheet);
    const run = due.length > 0 ? due : undefined;
    program.timers.push(
      repeat && run
        ? { id, tick_interval: time, tick_actions: run }
        : { id, duration: time, end_actions: run },
    );
    if (!paused) program.start.push(typed("timer", { id, action: "start" }));
  });

  for (const { when, mode, do: actions } of watch) {
    const condition = allOf(STARTED, sheet.scope.condition(when)) as Code;
    program.trigger(
      condition,
      sequence(actions, sheet),
      mode === "whileTrue" ? "on_variable" : "on_condition",
    );
  }

  program.writeDeferred();
  if (program.has(DISMISSED))
    program.trigger(
      DISMISSED,
      program.timers.map(({ id }) => typed("timer", { id, action: "cancel" })),
    );
}
