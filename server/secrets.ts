import { createHash, createHmac, timingSafeEqual } from "node:crypto";

/** One secret for each purpose, so that knowing one reveals no other. */
export interface Secrets {
  sessions: string;
  tokens: Buffer;
  derivedKeys: Buffer;
  setupCode: string;
  seals: Buffer;
  signing: Buffer;
  /** The first encrypts. The other opens what was stored before there was an encryption key. */
  connectorHeaders: [Buffer, ...Buffer[]];
}

export function deriveSecrets(installationSecret: string, encryptionKey?: string): Secrets {
  const derive = (purpose: string): Buffer =>
    createHmac("sha256", installationSecret).update(purpose).digest();
  const code = derive("setup code").toString("hex").slice(0, 16).toUpperCase();
  const headers = derive("connector headers");
  return {
    sessions: derive("sessions").toString("base64url"),
    tokens: derive("tokens"),
    derivedKeys: derive("demo keys"),
    seals: derive("seals"),
    signing: derive("signing"),
    connectorHeaders: encryptionKey ? [derive(`connector headers ${encryptionKey}`), headers] : [headers],
    setupCode: code.replace(/(.{4})(?=.)/g, "$1-"),
  };
}

/** Compares in a time that says nothing about where the two differ. */
export function sameSecret(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}
