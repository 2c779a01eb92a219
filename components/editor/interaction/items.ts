import type { Binding } from "../inspector/use-value";

/** Binds a control to one item of a list. Clearing it removes the item, and with the last one the list. */
export function itemOf<T>({ value: list = [], onChange }: Binding<T[]>, index: number): Binding<T> {
  return {
    value: list[index],
    onChange(item, burst) {
      const next = item === undefined ? list.toSpliced(index, 1) : list.with(index, item);
      return onChange(next.length > 0 ? next : undefined, burst);
    },
  };
}

export function freeName(stem: string, isTaken: (name: string) => boolean): string {
  let number = 1;
  while (isTaken(`${stem}${number}`)) number += 1;
  return `${stem}${number}`;
}
