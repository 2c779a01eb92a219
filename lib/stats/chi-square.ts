const ROOT_PI = Math.sqrt(Math.PI);
/** Enough for either expansion below to reach a double's precision on its side of 2. */
const TERMS = 100;

/** The complementary error function for x ≥ 0, precise far into the tail, where 1 − erf is not. */
function erfc(x: number): number {
  const scale = Math.exp(-x * x) / ROOT_PI;
  if (x < 2) {
    let [term, sum] = [x, x];
    for (let n = 1; n < TERMS; n++) sum += term *= (2 * x * x) / (2 * n + 1);
    return 1 - 2 * scale * sum;
  }
  let fraction = x;
  for (let n = TERMS; n > 0; n--) fraction = x + n / 2 / fraction;
  return scale / fraction;
}

/** The chance of a chi-square statistic at least this large. Whole degrees of freedom give it a closed form. */
export function chiSquareTail(statistic: number, degrees: number): number {
  const x = statistic / 2;
  const odd = degrees % 2 === 1;
  let tail = odd ? erfc(Math.sqrt(x)) : 0;
  let term = Math.exp(-x) * (odd ? (2 * Math.sqrt(x)) / ROOT_PI : 1);
  for (let shape = odd ? 1.5 : 1; shape <= degrees / 2; shape++) {
    tail += term;
    term *= x / shape;
  }
  return Math.min(1, tail);
}
