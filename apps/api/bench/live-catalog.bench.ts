import { parseArgs } from 'node:util';
import { withConnection } from '@rungs/db';
import { addKey } from '../src/access/testing/browser.ts';
import { DAY, goLive } from '../src/selling/testing/shop.ts';
import { megabytesOf, withBenchServer } from './bench-server.ts';
import { type Load, mediansOf, runLoad } from './selling/load.ts';

const { values } = parseArgs({ options: { products: { type: 'string', default: '100000' } }, strict: false });
const PRODUCTS = Number(values.products);
const PER_READ = 20;
const PRICES = 'query ($skus: [String!]!) { prices(skus: $skus) { sku amount currency soldOut } }';

/** Solving them all would take an hour, so one live product is copied, each copy with a ladder of its own. */
function copyLiveProduct(databaseUrl: string): Promise<unknown> {
  const copy = (table: string, changes: string): string => `
    INSERT INTO "${table}" SELECT copied.* FROM "${table}" original, generate_series(0, ${PRODUCTS - 1}) n,
      jsonb_populate_record(original, jsonb_build_object(${changes})) copied;`;
  return withConnection(databaseUrl, (client) =>
    client.query(`
      SET session_replication_role = replica;
      ${copy('Ladder', `'id', 'ladder-' || n, 'version', n + 2`)}
      ${copy('Product', `'id', 'product-' || n, 'sku', 'SKU-' || n, 'liveLadderId', 'ladder-' || n`)}
      ANALYZE`),
  );
}

await withBenchServer({ NODE_ENV: 'production' }, async (server, databaseUrl) => {
  await goLive(server, {
    startsAt: new Date(Date.now() - 28 * DAY).toISOString(),
    policy: { kind: 'PACED_LADDER' },
    market: { stock: 100, days: 56, arrivalsPerDay: 8 },
    product: { stock: 100 },
  });
  await copyLiveProduct(databaseUrl);
  const { secret: key } = await addKey(server, 'STOREFRONT');
  const reading = async (skuAt: () => number, until: Load['until']): Promise<number> => {
    const body = (): string =>
      JSON.stringify({
        query: PRICES,
        variables: { skus: Array.from({ length: PER_READ }, () => `SKU-${skuAt()}`) },
      });
    const load = { url: `${server.url}/graphql`, key, body, expected: '"amount":"', connections: 16, until };
    return (await runLoad(load)).perSecond;
  };

  let next = 0;
  const cold = await reading(() => next++ % PRODUCTS, { amount: PRODUCTS / PER_READ });
  const among = (count: number) => (): Promise<number> =>
    reading(() => Math.floor(Math.random() * count), { duration: 3 });
  const [spread, few] = await mediansOf(among(PRODUCTS), among(PER_READ));
  console.table({
    [`${PER_READ} prices of ${PRODUCTS} live products`]: {
      'first reads/s': Math.round(cold),
      'reads/s': Math.round(spread),
      [`of ${PER_READ} products`]: Math.round(few),
      'ratio (80% or more)': `${Math.round((100 * spread) / few)}%`,
      'MB (under 600)': Math.round(await megabytesOf(server)),
    },
  });
});
