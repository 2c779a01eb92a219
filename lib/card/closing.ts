/** A tap on a close button is a dismissal. Counted as a tap, it would let the most annoying card win a test. */
export const onlyCloses = (actions: readonly { type: string }[]): boolean =>
  actions.some(({ type }) => type === "dismiss") &&
  actions.every(({ type }) => type === "dismiss" || type === "track");
