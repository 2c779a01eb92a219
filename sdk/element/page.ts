import { createClient, type Client } from "../client/client";
import type { User } from "../client/request";
import type { CardstockProviderProps } from "../placement/provider";

export type Settings = Partial<Omit<CardstockProviderProps, "children" | "components">>;

const ATTRIBUTES = {
  url: "url",
  clientKey: "client-key",
  locale: "locale",
  appVersion: "app-version",
  theme: "theme",
};

export const SETTING_ATTRIBUTES = [...Object.values(ATTRIBUTES), "user-id", "push"];

/** The settings that are written on an element, or with "data-" before them on the script tag. */
export function settingsOn(element: Element | null, prefix = ""): Settings {
  const read = (name: string): string | undefined => element?.getAttribute(prefix + name) ?? undefined;
  const id = read("user-id");
  const user: User | undefined = id === undefined ? undefined : { id };
  const written = Object.entries(ATTRIBUTES).map(([key, name]) => [key, read(name)]);
  const push = read("push") === undefined ? undefined : read("push") !== "false";
  return Object.fromEntries(
    [...written, ["user", user], ["push", push]].filter(([, value]) => value !== undefined),
  );
}

const script = [...document.scripts].find(({ src }) => src === import.meta.url) ?? null;

let settings: CardstockProviderProps = {
  // The script is in the server's /sdk/ folder.
  url: new URL("..", import.meta.url).href,
  clientKey: "",
  ...settingsOn(script, "data-"),
};

export const pageSettings = (): CardstockProviderProps => settings;

/** What to call when the page's settings change. */
export const listeners = new Set<() => void>();

type PageApi = Pick<Client, "convert" | "flush" | "clearCache" | "clearHistory"> & {
  configure(changes: Settings): void;
};

/** Without a key the server would refuse every waiting event for good. */
export function clientFor(options: CardstockProviderProps): Client | undefined {
  if (options.clientKey) return createClient(options);
  return void console.warn("Cardstock: the script tag needs a data-client-key.");
}

/** `window.Cardstock`. */
export const page: PageApi = {
  configure(changes) {
    settings = { ...settings, ...changes };
    for (const listener of listeners) listener();
  },
  convert: (name, value) => clientFor(settings)?.convert(name, value),
  flush: async () => clientFor(settings)?.flush(),
  clearCache: () => createClient(settings).clearCache(),
  clearHistory: () => createClient(settings).clearHistory(),
};
