import { parseArgs } from 'node:util';
import { addKey } from '../src/access/testing/browser.ts';
import { megabytesOf, type Server, startServer, withDatabase } from './bench-server.ts';
import { copyProducts } from './selling/copy-products.ts';
import { type Load, mediansOf, runLoad } from './selling/load.ts';
import { midSeason } from './selling/mid-season.ts';
import { pricesBody, READING } from './selling/price-reads.ts';
import { printRows, rateRow, type Row } from './selling/rows.ts';

const { values } = parseArgs({ options: { products: { type: 'string', default: '100000' } }, strict: false });
const PER_READ = 20;
const PRODUCTS = PER_READ * Math.ceil(Number(values.products) / PER_READ);
/** A prime: stepping by it visits every product once, and never two sizes of a style in a row. */
const STRIDE = 104_729;

async function readAll(server: Server, originals: readonly string[]): Promise<Row[]> {
  const skus = Array.from(
    { length: PRODUCTS },
    (_, at) => `${originals[at % PER_READ]}-${Math.floor(at / PER_READ)}`,
  );
  const { secret: key } = await addKey(server, 'STOREFRONT');
  const reading = (indexOf: () => number, until: Load['until']): ReturnType<typeof runLoad> => {
    const body = (): string => pricesBody(Array.from({ length: PER_READ }, () => skus[indexOf()] ?? ''));
    return runLoad({ ...READING, url: `${server.url}/graphql`, key, body, until });
  };
  const among = (count: number) => async (): Promise<number> =>
    (await reading(() => Math.floor(Math.random() * count), READING.until)).perSecond;

  let peak = 0;
  const sampling = setInterval(
    () => void megabytesOf(server).then((now) => (peak = Math.max(peak, now))),
    500,
  );
  let next = 0;
  const reads = PRODUCTS / PER_READ;
  const cold = await reading(() => (STRIDE * next++) % PRODUCTS, { amount: reads });
  const [spread, few] = await mediansOf(among(PRODUCTS), among(PER_READ));
  clearInterval(sampling);
  const coldly = `${(reads / cold.perSecond).toFixed(0)} s, at ${cold.perSecond.toFixed(0)}/s; p99 ${cold.p99.toFixed(0)} ms`;
  return [
    { what: 'reading each price once after start', Rungs: coldly },
    rateRow(`prices, 20 of ${PRODUCTS} SKUs`, spread, [few, 'of the same 20'], '80% or more'),
    { what: 'peak memory', Rungs: `${peak.toFixed(0)} MB`, Target: 'under 600 MB' },
  ];
}

await withDatabase(async (databaseUrl) => {
  const originals = await midSeason(databaseUrl);
  await copyProducts(databaseUrl, PRODUCTS / PER_READ);
  const server = await startServer(databaseUrl, { NODE_ENV: 'production' });
  await printRows({ spread: () => readAll(server, originals) }).finally(server.stop);
});
