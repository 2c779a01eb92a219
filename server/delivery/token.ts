import { createHmac, timingSafeEqual } from "node:crypto";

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
  return withSignature(Buffer.from(JSON.stringify(claims)).toString("base64url"), secret);
}

function withSignature(payload: string, secret: Buffer): string {
  return `${payload}.${createHmac("sha256", secret).update(payload).digest("base64url").slice(0, SIGNATURE_CHARACTERS)}`;
}

/** The claims of a token that this installation signed. */
export function readToken(token: string, secret: Buffer): Claims | undefined {
  const [payload = ""] = token.split(".", 1);
  const [sent, expected] = [Buffer.from(token), Buffer.from(withSignature(payload, secret))];
  if (sent.length !== expected.length || !timingSafeEqual(sent, expected)) return undefined;
  return JSON.parse(Buffer.from(payload, "base64url").toString());
}
