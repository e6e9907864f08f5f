import { RateLimiterPostgres } from 'rate-limiter-flexible';
import { RateLimited } from '../../server/limits/rate.ts';
import { perProcess, type Services, type Transaction } from '../../server/runtime/context.ts';
import { hashToken } from '../tokens.ts';

const WINDOW_SECONDS = 15 * 60;
/** The tight limit is for an account and a network address together, so that one stranger cannot lock its owner out. */
const FAILURES = { fromAddress: 100, forAccountFromAddress: 10, forAccount: 50 };

const counters = perProcess(
  ({ pool }) =>
    new RateLimiterPostgres({
      storeClient: pool,
      storeType: 'pool',
      tableName: 'SignInCounter',
      tableCreated: true,
      keyPrefix: '',
      points: FAILURES.fromAddress,
      duration: WINDOW_SECONDS,
    }),
);

/**
 * Runs a password check, which gives null when it fails, unless too many have failed. An attempt is
 * counted first and given back on success, so that simultaneous guesses cannot pass the limit.
 */
export async function limitAttempts<Result>(
  services: Services,
  { email, address }: { email: string; address: string },
  check: () => Promise<Result | null>,
): Promise<Result | null> {
  const [account, place] = [hashToken(email), hashToken(address)];
  const limits = new Map([
    [place, FAILURES.fromAddress],
    [`${account}:${place}`, FAILURES.forAccountFromAddress],
    [`${account}:`, FAILURES.forAccount],
  ]);
  for (const [key, limit] of limits) {
    const { consumedPoints, msBeforeNext } = await counters(services).penalty(key);
    if (consumedPoints <= limit) continue;
    const minutes = Math.ceil(msBeforeNext / 60_000);
    throw new RateLimited(`Too many failed attempts. Try again in ${minutes} min.`, msBeforeNext);
  }
  const result = await check();
  if (result !== null) await Promise.all([...limits.keys()].map((key) => counters(services).reward(key)));
  return result;
}

export async function forgetAttempts(tx: Transaction, email: string): Promise<void> {
  await tx.$executeRaw`DELETE FROM "SignInCounter" WHERE starts_with(key, ${`${hashToken(email)}:`})`;
}
