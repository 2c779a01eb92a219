/** A failure that whoever starts the server can fix. The command line prints its message and no stack. */
export class StartupError extends Error {}

/** The cause in a few words. Node leaves the message empty when every address of a host refuses. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}
