import { cipherFor, type Cipher } from "../cipher";
import type { Connector } from "../db/generated/client";
import type { Secrets } from "../secrets";
import { badReply } from "./failure";

type Owner = Pick<Connector, "key" | "baseUrl">;
type Keys = Secrets["connectorHeaders"];

/** A value opens only for the origin that it was entered for, whatever is done to the row. */
function cipherOf(secret: Buffer, { key, baseUrl }: Owner, name: string): Cipher {
  return cipherFor(secret, JSON.stringify([key, new URL(baseUrl).origin, name]));
}

export function encryptHeader([secret]: Keys, owner: Owner, name: string, value: string): string {
  return cipherOf(secret, owner, name).encrypt(value);
}

/** Each header's name, and its encrypted value. */
export function storedHeaders({ headers }: Connector): [string, string][] {
  return Object.entries(JSON.parse(headers));
}

export function decryptHeader(keys: Keys, owner: Owner, name: string, encrypted: string): string | undefined {
  for (const secret of keys) {
    const value = cipherOf(secret, owner, name).decrypt(encrypted);
    if (value !== undefined) return value;
  }
  return undefined;
}

export function secretHeadersOf(keys: Keys, connector: Connector): Record<string, string> {
  const entries = storedHeaders(connector).map(([name, encrypted]) => {
    const value = decryptHeader(keys, connector, name, encrypted);
    if (value !== undefined) return [name, value];
    const detail = `Its header ${name} cannot be decrypted. Set CARDSTOCK_ENCRYPTION_KEY as it was, or enter the header again.`;
    throw badReply("The connector cannot be used.", undefined, detail);
  });
  return Object.fromEntries(entries);
}
