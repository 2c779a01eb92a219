export interface Bounds {
  min: number;
  max: number;
  /** What one press of an arrow key adds. */
  step?: number;
  integer?: boolean;
}

/** The range of each number in a card. Validation and the inspector's controls both read it. */
export const BOUNDS = {
  size: { min: 0, max: 10_000 },
  percent: { min: 0, max: 100 },
  weight: { min: 0.01, max: 1000 },
  aspectRatio: { min: 0.01, max: 100, step: 0.1 },
  space: { min: 0, max: 1000 },
  offset: { min: -10_000, max: 10_000 },
  angle: { min: -360, max: 360 },
  borderWidth: { min: 0, max: 100 },
  radius: { min: 0, max: 10_000 },
  blur: { min: 0, max: 500 },
  opacity: { min: 0, max: 1, step: 0.05 },
  fontSize: { min: 1, max: 400 },
  fontWeight: { min: 100, max: 900, step: 100, integer: true },
  lineHeight: { min: 0.5, max: 5, step: 0.1 },
  letterSpacing: { min: -20, max: 100, step: 0.1 },
  maxLines: { min: 1, max: 1000, integer: true },
  amount: { min: -1e12, max: 1e12 },
  days: { min: 0.0001, max: 3650 },
  seconds: { min: 0.1, max: 86_400, step: 0.5 },
  dwell: { min: 0, max: 600, step: 0.5 },
  autoplay: { min: 1, max: 600 },
  share: { min: 0.01, max: 1, step: 0.05 },
  duration: { min: 0, max: 10_000, step: 50 },
  repeatLimit: { min: 1, max: 10_000, integer: true },
  columns: { min: 1, max: 24, integer: true },
} as const satisfies Record<string, Bounds>;

export function clamp(value: number, { min, max, integer }: Bounds): number {
  // Rounding hides the float noise of repeated steps, such as 1.3 + 0.1.
  const rounded = integer ? Math.round(value) : Math.round(value * 1000) / 1000;
  return Math.min(max, Math.max(min, rounded)) + 0;
}
