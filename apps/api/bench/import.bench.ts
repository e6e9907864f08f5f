import { setTimeout as sleep } from 'node:timers/promises';
import { isoDate, MAX_ROWS } from '@rungs/tabular';
import pg from 'pg';
import { megabytesOf, type Server, startServer, withDatabase } from './bench-server.ts';

interface Job {
  id: string;
  state: string;
  done: number;
  error: string | null;
}

const PRODUCTS = 2000;
const CATALOG_ROWS = 100_000;
const BASELINE_BATCH = 2000;

/** Order lines over two years, in the order that a shop would export them. */
function salesFile(rows: number): string {
  const lines = Array.from({ length: rows }, (_, at) => {
    const date = isoDate(19_000 + Math.floor((at / rows) * 730));
    const price = (10 + (at % 4000) / 100).toFixed(2);
    return `${1e6 + (at >> 1)},${date},SKU-${rows}-${(at * 7919) % PRODUCTS},${1 + (at % 3)},${price}`;
  });
  return `order,date,sku,quantity,price\n${lines.join('\n')}`;
}

function catalogFile(price: number): string {
  const lines = Array.from(
    { length: CATALOG_ROWS },
    (_, at) => `ITEM-${at},Item ${at},${price}.50,${price + (at % 50)}`,
  );
  return `sku,title,price,stock\n${lines.join('\n')}`;
}

/** The least that could store the file: split on commas, no checks, no key, batched inserts. */
async function plainInsertSeconds(database: pg.Client, file: string): Promise<number> {
  const start = performance.now();
  const [header = '', ...lines] = file.split('\n');
  const names = header.split(',');
  await database.query(`CREATE TABLE baseline (${names.map((name) => `"${name}" text`).join()})`);
  for (let at = 0; at < lines.length; at += BASELINE_BATCH) {
    const rows = lines.slice(at, at + BASELINE_BATCH).map((line) => line.split(','));
    await database.query(
      `INSERT INTO baseline SELECT * FROM unnest(${names.map((_, column) => `$${column + 1}::text[]`).join()})`,
      names.map((_, column) => rows.map((row) => row[column])),
    );
  }
  const seconds = (performance.now() - start) / 1000;
  await database.query('DROP TABLE baseline');
  return seconds;
}

/** Reads a price and the server's memory over and over while `work` runs. */
async function watch(
  server: Server,
  work: Promise<unknown>,
): Promise<{ p99: number; peakMegabytes: number }> {
  const state = { running: true };
  const finished = work.finally(() => (state.running = false));
  const times: number[] = [];
  let peakMegabytes = 0;
  while (state.running) {
    const start = performance.now();
    await server.query('{ prices(skus: ["WATCHED"]) { amount } }');
    if (times.push(performance.now() - start) % 10 === 1) {
      peakMegabytes = Math.max(peakMegabytes, await megabytesOf(server));
    }
    await sleep(20);
  }
  await finished;
  const p99 = times.sort((a, b) => a - b)[Math.floor(times.length * 0.99)] ?? 0;
  return { p99, peakMegabytes };
}

async function importFile(server: Server, mutation: string, file: Buffer, rows: number): Promise<void> {
  const { id } = (await (await server.fetch('/uploads', { method: 'POST', body: file })).json()) as {
    id: string;
  };
  const input = { uploadId: id, ...(mutation === 'salesImport' && { createMissingProducts: true }) };
  let { job } = (await server.mutate(mutation, input, 'job { id state }')) as { job: Job };
  while (job.state === 'QUEUED' || job.state === 'RUNNING') {
    await sleep(200);
    ({ job } = (await server.query(`{ job(id: "${job.id}") { id state done error } }`)) as { job: Job });
  }
  if (job.done !== rows)
    throw new Error(`The import stored ${job.done} of ${rows} rows: ${job.error ?? job.state}`);
}

const cases: [string, string, number, () => string][] = [
  ['sales', 'salesImport', MAX_ROWS / 10, () => salesFile(MAX_ROWS / 10)],
  ['sales', 'salesImport', MAX_ROWS, () => salesFile(MAX_ROWS)],
  ['new catalogue', 'catalogImport', CATALOG_ROWS, () => catalogFile(20)],
  ['changed catalogue', 'catalogImport', CATALOG_ROWS, () => catalogFile(30)],
];

await withDatabase(async (databaseUrl) => {
  const database = new pg.Client(databaseUrl);
  const table: object[] = [];
  await database.connect();
  for (const [name, mutation, rows, makeFile] of cases) {
    const file = makeFile();
    const baseline = await plainInsertSeconds(database, file);
    // A fresh process for each, so that the peak memory is this import's own.
    const server = await startServer(databaseUrl);
    try {
      await server.mutate('productUpsert', { sku: 'WATCHED', listPrice: '10' });
      const idle = await watch(server, sleep(3000));
      const start = performance.now();
      const busy = await watch(server, importFile(server, mutation, Buffer.from(file), rows));
      const seconds = (performance.now() - start) / 1000;
      table.push({
        file: name,
        rows,
        seconds: Number(seconds.toFixed(1)),
        'plain insert (s)': Number(baseline.toFixed(1)),
        'µs a row': Math.round((seconds / rows) * 1e6),
        'peak MB': Math.round(busy.peakMegabytes),
        'idle MB': Math.round(idle.peakMegabytes),
        'price p99 (ms)': Math.round(busy.p99),
        'idle p99 (ms)': Math.round(idle.p99),
      });
    } finally {
      await server.stop();
    }
  }
  console.table(table);
  console.log('Target: 1,000,000 sales rows in 60 s and under 500 MB, at a time per row that does not grow.');
  await database.end();
});
