import type { Shelf } from "../runtime/memory";

export interface StoredList<T> {
  read(): T[];
  /** Returns whether it reached storage. */
  write(items: T[]): boolean;
}

/**
 * A list under one key of storage. It is read afresh each time, since another tab may have changed it.
 * While storage is full or forbidden it lives in memory, and whatever is not `sound` is left out.
 */
export function storedList<T>(
  storage: Shelf | undefined,
  key: string,
  sound: (item: T) => unknown,
): StoredList<T> {
  let unsaved: T[] | undefined;
  return {
    read() {
      try {
        const stored = (): T[] => JSON.parse((storage ?? window.localStorage).getItem(key) ?? "[]");
        return unsaved ?? stored().filter((item) => item && sound(item));
      } catch {
        return [];
      }
    },
    write(items) {
      try {
        const shelf = storage ?? window.localStorage;
        if (items.length > 0) shelf.setItem(key, JSON.stringify(items));
        else shelf.removeItem(key);
        unsaved = undefined;
      } catch {
        unsaved = items;
      }
      return !unsaved;
    },
  };
}
