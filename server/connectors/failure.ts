import type { ErrorCode } from "@/lib/api/errors";
import { ApiError } from "../http/errors";

/** Why a connector gave no reply. Its message can reach an app's user, so it names no address and no secret. */
export class ConnectorError extends ApiError {
  /** For the studio alone. */
  readonly detail?: string;

  constructor(
    code: ErrorCode,
    message: string,
    { status, detail }: { status?: number; detail?: string } = {},
  ) {
    super(code, message);
    this.status = status;
    this.detail = detail;
  }

  /** The same refusal with all that the studio may know. */
  inFull(): ConnectorError {
    const message = this.detail ? `${this.message} ${this.detail}` : this.message;
    return new ConnectorError(this.code, message, { status: this.status });
  }
}

export function badReply(message: string, status?: number, detail?: string): ConnectorError {
  return new ConnectorError("bad_gateway", message, { status, detail });
}

/** For the routes that only the studio can use. */
export function rethrowInFull(error: unknown): never {
  throw error instanceof ConnectorError ? error.inFull() : error;
}
