import { formatter, instantOf } from "../../../../expression/format";
import type { DeliveredOf } from "../../../../resolve/delivered";
import type { Item } from "../build";
import type { Div } from "../div";
import { liveAt } from "../live";
import { allOf, choice, computed, numeral, quoted, type Code } from "../script/code";
import { setVariable, STARTED, typed, type Program } from "../script/program";
import { textOf } from "../script/value";
import { sequence } from "../sequence";
import { lines } from "./text";

const DAY = 86_400;

/** Seconds since 1970, or none until the card has started. */
const NOW = "now";

/** DivKit can print the time but not count from it, so the seconds are put together from its parts. */
function secondsNow(): Code {
  const part = (letter: string): Code =>
    `toInteger(formatDateAsUTCWithLocale(nowLocal(), '${letter}', 'en'))`;
  const days = `(${part("yyyy")} - 1970) * 365 + (${part("yyyy")} - 1969) / 4 + ${part("D")} - 1`;
  return `toNumber((((${days}) * 24 + ${part("H")}) * 60 + ${part("m")}) * 60 + ${part("s")})`;
}

function startClock(program: Program): void {
  if (!program.declare(NOW, "number", 0)) return;
  const tick = setVariable(NOW, "number", computed(secondsNow()));
  program.timers.push({ id: "clock", tick_interval: 1000, tick_actions: [tick] });
  program.start.push(tick, typed("timer", { id: "clock", action: "start" }));
}

/** Such as 05:42:10, or 3d 05:42:10 with the days as the locale writes them. */
function timeLeft(seconds: Code, locale: string | undefined): Code {
  const two = (code: Code): Code => `padStart(${code}, 2, '0')`;
  const clock = [`${seconds} / 3600 % 24`, `${seconds} / 60 % 60`, `${seconds} % 60`]
    .map(two)
    .join(" + ':' + ");
  const parts =
    formatter(Intl.NumberFormat, locale, {
      style: "unit",
      unit: "day",
      unitDisplay: "narrow",
    })?.formatToParts(7) ?? [];
  const days = parts.map(({ type, value }) =>
    type === "integer" ? `toString(${seconds} / ${DAY})` : quoted(value),
  );
  return `${choice(`${seconds} < ${DAY}`, "''", [...days, "' '"].join(" + "))} + ${clock}`;
}

export function countdown(item: Item<DeliveredOf<"countdown">>): Div {
  const { node, scope, build } = item;
  const { program, card } = build;
  const until = numeral(Math.ceil((instantOf(node.until) ?? 0) / 1000));
  const over = `${NOW} >= ${until}`;
  startClock(program);
  program.trigger(allOf(STARTED, item.shown, over) as Code, sequence(node.onEnd, item));
  const tree = liveAt(node, "ended");
  const ended = tree ? textOf(scope.value(tree)) : quoted(node.ended || "00:00:00");
  const ticking = choice(over, ended, timeLeft(`toInteger(${until} - ${NOW})`, card.client?.locale));
  return {
    ...lines(item, computed(choice(`${NOW} == 0.0`, "'--:--:--'", ticking))),
    font_feature_settings: '"tnum"',
  };
}
