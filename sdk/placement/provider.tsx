import { createContext, useContext, useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { createClient, type Client, type ClientOptions } from "../client/client";
import type { CardOptions } from "../renderer/options";

export interface CardstockProviderProps extends ClientOptions, CardOptions {
  /** Keeps a stream open, so that a publish, a pause or a patch shows without a reload. */
  push?: boolean;
  children?: ReactNode;
}

export interface Setup {
  client: Client;
  options: CardOptions;
  userId?: string;
  push?: boolean;
}

const SetupContext = createContext<Setup | undefined>(undefined);

/** Says which server to ask and for whom. Put it once around the app's placements. */
export function CardstockProvider({
  url,
  clientKey,
  timeout,
  cacheSeconds,
  user,
  appVersion,
  locale,
  timeZone,
  data,
  schemaVersion,
  onEvent,
  push,
  children,
  ...options
}: CardstockProviderProps): ReactNode {
  // Compared by value, so that a `user` written inline does not fetch again on every render.
  const identity = JSON.stringify([
    { url, clientKey, timeout, cacheSeconds, user, appVersion, locale, timeZone, data, schemaVersion },
    Object.keys(options.components ?? {}),
  ]);
  const [storage] = useState(options.storage);
  const hear = useRef(onEvent);
  useEffect(() => {
    hear.current = onEvent;
  });
  const client = useMemo(() => {
    const [settings, components] = JSON.parse(identity) as Parameters<typeof createClient>;
    return createClient({ ...settings, storage, onEvent: (event) => hear.current?.(event) }, components);
  }, [identity, storage]);
  // An earlier visit may have left events behind.
  const [first] = useState(client);
  useEffect(() => void first.flush(), [first]);
  return (
    <SetupContext.Provider value={{ client, options, push, userId: user?.id || undefined }}>
      {children}
    </SetupContext.Provider>
  );
}

export function useSetup(): Setup {
  const setup = useContext(SetupContext);
  if (!setup) throw new Error("<Placement> and useCardstock need a <CardstockProvider> around them.");
  return setup;
}

/** The provider's client, as in `const { convert } = useCardstock()`. */
export function useCardstock(): Client {
  return useSetup().client;
}
