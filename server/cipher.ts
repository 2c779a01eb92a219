import { createCipheriv, createDecipheriv, createHmac } from "node:crypto";

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export interface Cipher {
  encrypt(text: string): string;
  /** Nothing for a text that was changed, or made with another secret or for another context. */
  decrypt(encrypted: string): string | undefined;
}

/**
 * AES-256-GCM under a key of the context's own. The nonce is a keyed hash of the text, so two different texts
 * never share one, and the same text always comes out the same.
 */
export function cipherFor(secret: Buffer, context: string): Cipher {
  const keys = createHmac("sha512", secret).update(context).digest();
  const [key, nonceKey] = [keys.subarray(0, 32), keys.subarray(32)];
  return {
    encrypt(text) {
      const nonce = createHmac("sha256", nonceKey).update(text).digest().subarray(0, NONCE_BYTES);
      const cipher = createCipheriv("aes-256-gcm", key, nonce);
      const body = [cipher.update(text, "utf8"), cipher.final()];
      return Buffer.concat([nonce, cipher.getAuthTag(), ...body]).toString("base64url");
    },
    decrypt(encrypted) {
      const bytes = Buffer.from(encrypted, "base64url");
      try {
        const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, NONCE_BYTES), {
          authTagLength: TAG_BYTES,
        }).setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
        return Buffer.concat([
          decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)),
          decipher.final(),
        ]).toString();
      } catch {
        return undefined;
      }
    },
  };
}
