import { createHash, createHmac, timingSafeEqual } from "node:crypto";

/** One secret for each purpose, so that knowing one reveals no other. */
export interface Secrets {
  sessions: string;
  tokens: Buffer;
  derivedKeys: Buffer;
  setupCode: string;
}

export function deriveSecrets(installationSecret: string): Secrets {
  const derive = (purpose: string): Buffer =>
    createHmac("sha256", installationSecret).update(purpose).digest();
  const code = derive("setup code").toString("hex").slice(0, 16).toUpperCase();
  return {
    sessions: derive("sessions").toString("base64url"),
    tokens: derive("tokens"),
    derivedKeys: derive("demo keys"),
    setupCode: code.replace(/(.{4})(?=.)/g, "$1-"),
  };
}

/** Compares in a time that says nothing about where the two differ. */
export function sameSecret(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}
