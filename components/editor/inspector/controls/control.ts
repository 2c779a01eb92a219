export interface ControlProps<T> {
  /** Its accessible name. */
  label: string;
  value: T | undefined;
  /** The selected nodes disagree. */
  mixed?: boolean;
  /** The value is stored as it is, in a key that takes an expression. The control then offers to bind it. */
  bindable?: boolean;
  /**
   * `undefined` clears the key. `burst` marks typing or dragging, which undoes as one step.
   * Returns the reason if the value is refused.
   */
  onChange: (value: T | undefined, burst?: boolean) => string | undefined | void;
}

/** The filled look of the inspector's fields. */
export const FIELD_CLASS =
  "flex h-7 w-full min-w-0 items-center gap-1.5 rounded-md bg-field px-2 text-sm ring-accent outline-none focus-within:bg-white focus-within:ring-1";
