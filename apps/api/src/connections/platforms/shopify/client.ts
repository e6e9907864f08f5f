import { z } from 'zod';
import { answerOf, checked } from '../../shops/replies.ts';
import { type Access, ShopError } from '../../shops/shop.ts';
import { AccessToken } from './token.ts';

export const API_VERSION = '2026-10';

const MAX_ATTEMPTS = 8;
const LONGEST_WAIT_SECONDS = 30;

const costReport = z.object({
  cost: z.object({
    requestedQueryCost: z.number(),
    throttleStatus: z.object({ currentlyAvailable: z.number(), restoreRate: z.number().positive() }),
  }),
});

/** The token is good, but may not see what was asked for. */
export class AccessDenied extends ShopError {}

/** Shopify's Admin API, paced by its bucket of points: a request waits until the bucket should hold its cost. */
export class ShopifyClient {
  readonly #token: AccessToken;
  /** What each operation asked for when it last ran. */
  readonly #costs = new Map<string, number>();
  #bucket: { points: number; perSecond: number; at: number } | null = null;

  constructor(private readonly access: Access) {
    this.#token = new AccessToken(access);
  }

  async ask<Shape extends z.ZodType>(
    query: string,
    variables: object,
    shape: Shape,
  ): Promise<z.output<Shape>> {
    const { address, send } = this.access;
    const url = `${address}/admin/api/${API_VERSION}/graphql.json`;
    const body = JSON.stringify({ query, variables });
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      await this.#wait(this.#secondsUntil(this.#costs.get(query) ?? 0));
      const token = await this.#token.get();
      const headers = { 'content-type': 'application/json', 'x-shopify-access-token': token };
      const reply = await send({ url, headers, body, secrets: [token] });
      if (reply.status === 401) this.#token.forget();
      if (reply.status === 401 && attempt === 1 && this.#token.renewable) continue;
      if (reply.status === 429) {
        await this.#wait(reply.retryAfterSeconds ?? attempt);
        continue;
      }
      const { data, error, extensions } = answerOf(reply, address);
      const reported = this.#noteCost(query, extensions);
      if (!error) return checked(shape, data);
      if (error.code === 'ACCESS_DENIED') throw new AccessDenied(`Shopify denies access: ${error.message}`);
      if (error.code !== 'THROTTLED') throw new ShopError(`Shopify answered: ${error.message}`);
      if (!reported) await this.#wait(attempt);
    }
    throw new ShopError('Shopify keeps throttling Rungs. Another program may be using the same app.');
  }

  #noteCost(query: string, extensions: unknown): boolean {
    const cost = costReport.safeParse(extensions).data?.cost;
    if (!cost) return false;
    const { currentlyAvailable: points, restoreRate: perSecond } = cost.throttleStatus;
    this.#costs.set(query, cost.requestedQueryCost);
    this.#bucket = { points, perSecond, at: performance.now() };
    return true;
  }

  #secondsUntil(points: number): number {
    if (!this.#bucket) return 0;
    return (
      (points - this.#bucket.points) / this.#bucket.perSecond - (performance.now() - this.#bucket.at) / 1000
    );
  }

  async #wait(seconds: number): Promise<void> {
    if (seconds > 0) await this.access.pause(Math.ceil(1000 * Math.min(seconds, LONGEST_WAIT_SECONDS)));
  }
}
