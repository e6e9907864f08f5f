import { setTimeout as sleep } from 'node:timers/promises';
import { productOf, RISING } from '../../selling/testing/shop.ts';
import { MARKET } from '../../testing/fixtures.ts';
import { startTestServer, type TestServerOptions } from '../../testing/server.ts';
import { runRound } from '../sync/run-round.ts';

export const CONNECTION_ENV = {
  RUNGS_CONNECTIONS_ALLOW_PRIVATE: 'true',
  RUNGS_SECRET_KEY: 'a secret for tests, and for nothing else',
};

/** The real time, which a test can jump ahead. */
export function jumpingClock() {
  let ahead = 0;
  return { now: () => Date.now() + ahead, jump: (seconds: number) => void (ahead += seconds * 1000) };
}

/** A server whose rounds run only when the test says so, unless it is told to `work`. */
export async function startRig(clock = jumpingClock(), { env, ...options }: TestServerOptions = {}) {
  const server = await startTestServer({
    work: false,
    now: () => new Date(clock.now()),
    env: { ...CONNECTION_ENV, ...env },
    ...options,
  });

  function handleOf(connectionId: string) {
    async function round(whole: boolean): Promise<string | null> {
      const outcome = await runRound(server.services, connectionId, {
        whole,
        signal: new AbortController().signal,
      });
      return outcome === 'busy' ? sleep(50).then(() => round(whole)) : outcome.error;
    }
    async function succeed(whole: boolean) {
      const error = await round(whole);
      if (error !== null) throw new Error(error);
    }
    return {
      id: connectionId,
      /** Gives the error of a timed round. */
      tryPoll: () => round(false),
      poll: () => succeed(false),
      sync: () => succeed(true),
      read: async (selection: string) =>
        (await server.query(`query($id: ID!) { connection(id: $id) { ${selection} } }`, { id: connectionId }))
          .connection,
      mutate: (name: string, input: object = {}) => server.mutate(name, { connectionId, ...input }),
    };
  }

  return {
    ...server,
    clock,
    handleOf,
    [Symbol.asyncDispose]: () => server.stop(),
    async connect(access: object, fields: object = {}) {
      const input = { name: 'Shop', pollSeconds: 3600, sweepSeconds: 86_400, ...access, ...fields };
      return handleOf((await server.mutate('connectionCreate', input, 'connection { id }')).connection.id);
    },
    /** 100.00 from 20 units, 120.00 from 15 and 200.00 from 5, unless `fields` has another policy. */
    async publish(sku: string, fields: object = {}) {
      const startsAt = new Date(clock.now() - 60_000).toISOString();
      const { style } = await productOf(server, sku, 'style { code }');
      const plan = {
        ...(style ? { style: style.code } : { sku }),
        name: 'Season',
        startsAt,
        policy: RISING,
        market: MARKET,
        ...fields,
      };
      const { scenario } = await server.mutate('scenarioCreate', plan, 'scenario { id }');
      const { ladder } = await server.mutate('ladderRecompute', { scenarioId: scenario.id }, 'ladder { id }');
      await server.mutate('ladderPublish', { ladderId: ladder.id });
    },
    close: (sku: string) => server.mutate('seasonClose', { sku, overrideReason: 'The test is over.' }),
    /** The stock, list price and units sold net of returns. */
    async books(sku: string) {
      const { _sum } = await server.prisma.sale.aggregate({
        where: { product: { sku } },
        _sum: { quantity: true, returnedQuantity: true },
      });
      return {
        ...(await productOf(server, sku, 'stock listPrice')),
        sold: (_sum.quantity ?? 0) - (_sum.returnedQuantity ?? 0),
      };
    },
  };
}

export type Rig = Awaited<ReturnType<typeof startRig>>;
export type Handle = ReturnType<Rig['handleOf']>;
