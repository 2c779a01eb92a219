import { createContext, useContext, useMemo, type ReactNode } from "react";
import { createClient, type Client, type ClientOptions } from "./client/client";
import type { CardOptions } from "./renderer/card-view";

export interface CardstockProviderProps extends ClientOptions, CardOptions {
  children: ReactNode;
}

interface Setup {
  client: Client;
  options: CardOptions;
  userId?: string;
}

const SetupContext = createContext<Setup | undefined>(undefined);

/** Says which server to ask and for whom. Put it once around the app's placements. */
export function CardstockProvider({
  url,
  clientKey,
  user,
  appVersion,
  locale,
  data,
  schemaVersion,
  children,
  ...options
}: CardstockProviderProps): ReactNode {
  // Compared by value, so that a `user` written inline does not fetch again on every render.
  const identity = JSON.stringify([
    { url, clientKey, user, appVersion, locale, data, schemaVersion },
    Object.keys(options.components ?? {}),
  ]);
  const client = useMemo(
    () => createClient(...(JSON.parse(identity) as Parameters<typeof createClient>)),
    [identity],
  );
  return (
    <SetupContext.Provider value={{ client, options, userId: user?.id }}>{children}</SetupContext.Provider>
  );
}

export function useSetup(): Setup {
  const setup = useContext(SetupContext);
  if (!setup) throw new Error("<Placement> needs a <CardstockProvider> around it.");
  return setup;
}
