import { RateLimiterMemory } from 'rate-limiter-flexible';
import { ServiceError } from '../errors/refusal.ts';
import { type Actor, perProcess, type Services } from '../runtime/context.ts';

export class RateLimited extends ServiceError {
  readonly retryAfterSeconds: number;

  constructor(message: string, millisecondsToWait: number) {
    super('RATE_LIMITED', message);
    this.retryAfterSeconds = Math.max(1, Math.ceil(millisecondsToWait / 1000));
  }
}

// Counted in each process: a shared counter would cost more than the price read it guards.
const counters = perProcess(
  ({ settings }) => new RateLimiterMemory({ points: settings.RUNGS_RATE_LIMIT, duration: 1 }),
);

export async function countRequest(services: Services, actor: Actor): Promise<void> {
  const limit = actor.requestsPerSecond ?? services.settings.RUNGS_RATE_LIMIT;
  const { consumedPoints, msBeforeNext } = await counters(services).penalty(actor.id);
  if (consumedPoints > limit)
    throw new RateLimited(`You are over the limit of ${limit} requests a second.`, msBeforeNext);
}
