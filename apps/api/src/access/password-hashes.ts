let last: Promise<unknown> = Promise.resolve();

/**
 * scrypt runs on libuv's four threads. A burst of sign-ins would take them all, and stall every
 * new database connection, which needs one to authenticate. So hashes take turns.
 */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = last.then(work);
  last = result.catch(() => undefined);
  return result;
}

export function hashPassword(password: string): Promise<string> {
  return inTurn(async () => (await import('better-auth/crypto')).hashPassword(password));
}

export function verifyPassword(attempt: { hash: string; password: string }): Promise<boolean> {
  return inTurn(async () => (await import('better-auth/crypto')).verifyPassword(attempt));
}
