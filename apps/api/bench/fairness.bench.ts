import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { getIntrospectionQuery } from 'graphql';
import { addKey } from '../src/access/testing/browser.ts';
import { amountOf, goLive } from '../src/selling/testing/shop.ts';
import { addLadder, addProduct, MARKET } from '../src/testing/fixtures.ts';
import { withBenchServer } from './bench-server.ts';
import type { Burst } from './fairness/sender.ts';
import { quantile } from './selling/load.ts';

interface Greed {
  readonly what: string;
  readonly sender: { secret: string };
  readonly query: string;
  /** How many are sent at once. */
  readonly copies?: number;
}

const aliases = (count: number, field: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `a${index}: ${field(index)}`).join(' ');

/** Times one read after another until `work` is done. */
async function readsDuring(work: Promise<unknown>, read: () => Promise<unknown>): Promise<object> {
  const times: number[] = [];
  const started = performance.now();
  const running = { still: true };
  const done = work.finally(() => (running.still = false));
  while (running.still) {
    const sent = performance.now();
    await read();
    times.push(performance.now() - sent);
  }
  await done;
  return {
    'it took, ms': Math.round(performance.now() - started),
    'median read, ms': Math.round(quantile(times, 0.5)),
    'slowest read, ms': Math.round(Math.max(...times)),
  };
}

await withBenchServer({ NODE_ENV: 'production' }, async (server) => {
  const { sku } = await goLive(server, {
    startsAt: new Date().toISOString(),
    policy: { kind: 'PACED_LADDER' },
  });
  const skus = Array<string>(250).fill(sku);
  const { ladderId } = await addLadder(server, {
    sku: await addProduct(server, { stock: 400 }),
    market: { ...MARKET, stock: 400, arrivalsPerDay: 400 },
    policy: { kind: 'GUARANTEED' },
  });
  const [shopper, storefront] = [await addKey(server, 'STOREFRONT'), await addKey(server, 'STOREFRONT')];
  const viewer = await addKey(server, 'VIEWER');
  const ofSkus = (fields: string): string => `query ($skus: [String!]!) { ${fields} }`;
  const prices = ofSkus(aliases(490, () => 'prices(skus: $skus) { sku amount currency soldOut }'));
  const rungs = aliases(450, (day) => `rungs(day: ${day / 50}) { price fromStock toStock }`);
  const slowMarket = (index: number): string =>
    `{ stock: 100, days: 60, arrivalsPerDay: ${20 + index}, curve: { exponential: { mean: 100 } } }`;
  const greeds: Greed[] = [
    { what: '490 aliases of prices', sender: storefront, query: prices },
    { what: 'the same, 16 at once', sender: storefront, query: prices, copies: 16 },
    { what: "the same, on the shoppers' key", sender: shopper, query: prices },
    {
      what: '490 aliases of an amount',
      sender: storefront,
      query: ofSkus(`prices(skus: $skus) { ${aliases(490, () => 'amount')} }`),
    },
    {
      what: '400 reads of 250 prices at once',
      sender: storefront,
      query: ofSkus('prices(skus: $skus) { sku amount currency soldOut }'),
      copies: 400,
    },
    {
      what: '750 price histories',
      sender: storefront,
      query: ofSkus(`prices(skus: $skus) { ${aliases(3, () => 'history { nodes { amount } }')} }`),
    },
    {
      what: '450 aliases of rungs',
      sender: viewer,
      query: `{ ladder(id: "${ladderId}") { policy { ${rungs} } } }`,
    },
    { what: '20 schemas at once', sender: storefront, query: getIntrospectionQuery(), copies: 20 },
    {
      what: '40 solves',
      sender: viewer,
      query: `{ ${aliases(40, (index) => `evaluate(input: { market: ${slowMarket(index)} }) { kind }`)} }`,
    },
  ];

  // An unknown SKU each time, so that every other read needs the database.
  let reads = 0;
  const read = (): Promise<unknown> =>
    reads++ % 2
      ? amountOf(shopper, sku)
      : shopper.query('query ($sku: String!) { prices(skus: [$sku]) { sku } }', { sku: `${reads}` });
  await readsDuring(sleep(500), read);
  const rows: Record<string, object> = { 'nothing (baseline)': await readsDuring(sleep(1000), read) };
  const thread = new Worker(new URL('fairness/sender.ts', import.meta.url));
  for (const { what, sender, query, copies = 1 } of greeds) {
    const burst: Burst = {
      url: server.url,
      key: sender.secret,
      body: JSON.stringify({ query, variables: { skus } }),
      copies,
    };
    thread.postMessage(burst);
    const sending = once(thread, 'message') as Promise<[number]>;
    const times = await readsDuring(sending, read);
    rows[what] = { 'answers, MB': Number(((await sending)[0] / 1e6).toFixed(1)), ...times };
  }
  await thread.terminate();
  console.log("Another caller's price reads, which should stay under 300 ms, while one key sends:");
  console.table(rows);
});
