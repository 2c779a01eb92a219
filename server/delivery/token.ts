import { createHmac } from "node:crypto";
import { sameSecret } from "../secrets";

const SIGNATURE_CHARACTERS = 22;

/** What a token vouches for. It is a list, because one is signed for every card delivered. */
export type Claims = [
  campaign: string,
  phase: number,
  variant: string,
  version: number | null,
  userId: string | null,
  platform: string | null,
];

export function signToken(claims: Claims, secret: Buffer): string {
  const payload = Buffer.from(JSON.stringify(claims)).toString("base64url");
  return `${payload}.${createHmac("sha256", secret).update(payload).digest("base64url").slice(0, SIGNATURE_CHARACTERS)}`;
}

/** The claims of a token that this installation signed. */
export function readToken(token: string, secret: Buffer): Claims | undefined {
  try {
    const claims = JSON.parse(Buffer.from(token.split(".", 1).join(), "base64url").toString());
    return sameSecret(token, signToken(claims, secret)) ? claims : undefined;
  } catch {
    return undefined;
  }
}
