/** The database cannot be started, reached or migrated. The message is one line for the operator. */
export class DatabaseSetupError extends Error {
  override name = 'DatabaseSetupError';
}

/** A failed connection to a name with several addresses is an AggregateError with no message of its own. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
