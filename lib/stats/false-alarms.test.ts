import { expect, test } from "vitest";
import { analyse } from "./analyse";
import { zTestP } from "./intervals";
import { seededRandom } from "./random";

const RUNS = 5000;
const CHECKS = 30;

/** The shares of runs that ever declare a difference between equal arms. `people` join each before every check. */
function falseAlarms(people: number[], rate: number) {
  const random = seededRandom(1);
  // Skipping from one conversion to the next draws a binomial exactly, and quickly.
  function conversionsAmong(count: number) {
    let conversions = -1;
    for (let at = 0; at <= count; conversions++)
      at += 1 + Math.floor(Math.log(1 - random()) / Math.log(1 - rate));
    return conversions;
  }
  const everyone = people.reduce((sum, count) => sum + count);
  const alarms = { sequential: 0, zTest: 0 };
  for (let run = 0; run < RUNS; run++) {
    const arms = people.map((count) => ({ users: 0, converted: 0, share: count / everyone }));
    let [sequential, zTest] = [false, false];
    for (let check = 0; check < CHECKS; check++) {
      for (const [index, arm] of arms.entries()) {
        arm.users += people[index];
        arm.converted += conversionsAmong(people[index]);
      }
      sequential ||= analyse(arms).comparisons.some(
        (each) => each?.outcome === "better" || each?.outcome === "worse",
      );
      zTest ||= arms.slice(1).some((arm) => (zTestP(arms[0], arm) ?? 1) < 0.05);
    }
    alarms.sequential += Number(sequential);
    alarms.zTest += Number(zTest);
  }
  return { sequential: alarms.sequential / RUNS, zTest: alarms.zTest / RUNS };
}

// docs/experiments.md quotes these figures.
test.each([
  { people: [500, 500], rate: 0.05, sequential: 0.0168, zTest: 0.2772 },
  { people: [950, 50], rate: 0.05, sequential: 0.0114, zTest: 0.2618 },
  { people: [50, 950], rate: 0.05, sequential: 0.0106, zTest: 0.2568 },
  { people: [4750, 250], rate: 0.01, sequential: 0.0058, zTest: 0.2644 },
  { people: [500, 500, 500, 500], rate: 0.05, sequential: 0.0124, zTest: 0.5712 },
])(
  "equal arms of $people at a rate of $rate are told apart in under 5% of runs",
  ({ people, rate, ...quoted }) => {
    const measured = falseAlarms(people, rate);
    expect(measured.sequential).toBeLessThan(0.05);
    expect(measured).toEqual(quoted);
  },
);
