import type { Connection } from '@rungs/db';
import { isDatabaseLost, toPublicError } from '../../server/errors/public-error.ts';
import { contextFor, type Services, SYSTEM_ACTOR } from '../../server/runtime/context.ts';
import { platformOf } from '../platforms/index.ts';
import { ShopError } from '../shops/shop.ts';
import { type ConnectionLock, tryLock } from './lock.ts';
import { sessionForRound } from './open-session.ts';
import { type Round, RoundOvertaken } from './round.ts';
import { partingRound, timedRound, wholeRound } from './steps.ts';

/** The share of the polling interval that one long task may take before orders and prices get their turn. */
const SLICE = 0.4;
const WHOLE_ROUND_SLICE_SECONDS = 10;
const LONGEST_BACKOFF_SECONDS = 60;

export interface RoundOptions {
  readonly whole: boolean;
  readonly signal: AbortSignal;
}

export type RoundOutcome = 'busy' | { readonly error: string | null };

async function work(
  services: Services,
  connection: Connection,
  lock: ConnectionLock,
  options: RoundOptions,
): Promise<boolean> {
  const signal = AbortSignal.any([lock.signal, options.signal]);
  const session = await sessionForRound(services, connection, signal);
  const slice = 1000 * (options.whole ? WHOLE_ROUND_SLICE_SECONDS : connection.pollSeconds * SLICE);
  const round: Round = {
    context: contextFor(services, { ...SYSTEM_ACTOR, name: connection.name }),
    connection,
    platform: platformOf(connection),
    session,
    shop: session.shop(connection),
    async checkLock() {
      signal.throwIfAborted();
      await lock.check();
    },
    timer() {
      const end = performance.now() + slice;
      return {
        get isUp() {
          return performance.now() > end;
        },
      };
    },
  };
  if (connection.state === 'DISCONNECTING') return partingRound(round);
  return options.whole ? wholeRound(round) : timedRound(round);
}

async function noteFailure(
  services: Services,
  { id, failures, pollSeconds }: Connection,
  error: unknown,
): Promise<string> {
  const lastError =
    error instanceof ShopError ? error.message : toPublicError(error, services.logger).message;
  if (failures === 0)
    services.logger.warn({ connectionId: id, reason: lastError }, 'a connection is failing');
  const seconds = Math.max(pollSeconds, Math.min(pollSeconds * 2 ** failures, LONGEST_BACKOFF_SECONDS));
  const now = services.now();
  await services.prisma.connection.update({
    where: { id },
    data: {
      failures: { increment: 1 },
      lastError,
      lastErrorAt: now,
      nextPollAt: new Date(now.getTime() + seconds * 1000),
    },
  });
  return lastError;
}

/** Runs a round unless one is under way. Each step commits by itself, so a round may end anywhere. */
export async function runRound(services: Services, id: string, options: RoundOptions): Promise<RoundOutcome> {
  await using lock = await tryLock(services, id);
  if (!lock) return 'busy';
  const connection = await services.prisma.connection.findUnique({ where: { id } });
  if (!connection || connection.state === 'DISCONNECTED') return { error: null };
  let hasMore = true;
  try {
    hasMore = await work(services, connection, lock, options);
  } catch (error) {
    if (options.signal.aborted || lock.signal.aborted) throw error;
    if (!(error instanceof ShopError) && isDatabaseLost(error)) throw error;
    if (!(error instanceof RoundOvertaken)) return { error: await noteFailure(services, connection, error) };
  }
  if (hasMore || connection.failures > 0) {
    await services.prisma.connection.update({
      where: { id },
      data: { failures: 0, nextPollAt: services.now() },
    });
  }
  return { error: null };
}
