import { ALPHA, sequentialReach, Z_95 } from "./intervals";

/** The normal quantile at a power of 80%. */
const Z_POWER = 0.8416212335729143;

interface Plan {
  /** The treatment's people for each one of the control's. */
  ratio?: number;
  alpha?: number;
}

/** The control's people with which the sequential interval tells two rates apart four times in five. */
export function sequentialSize(a: number, b: number, { ratio = 1, alpha = ALPHA }: Plan = {}): number {
  const noise = (a * (1 - a) + (b * (1 - b)) / ratio) / (b - a) ** 2;
  const suffices = (size: number): boolean =>
    size >= (sequentialReach(size * (1 + ratio), alpha) + Z_POWER) ** 2 * noise;
  let [low, high] = [0, Number.MAX_SAFE_INTEGER];
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (suffices(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The people in each arm that a single look would need, which shows what daily checking costs. */
export function fixedSize(a: number, b: number, { pooled = false } = {}): number {
  const spread = Math.sqrt(a * (1 - a) + b * (1 - b));
  const underNull = pooled ? Math.sqrt((a + b) * (1 - (a + b) / 2)) : spread;
  return Math.ceil(((Z_95 * underNull + Z_POWER * spread) / (b - a)) ** 2);
}
