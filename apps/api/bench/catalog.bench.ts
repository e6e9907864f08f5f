import { openDatabase } from '@rungs/db';
import { withBenchServer } from './bench-server.ts';

const SMALL = 1000;
const LARGE = 100_000;
const REPEATS = 9;

const PAGE =
  '{ totalCount nodes { sku title stock listPrice currentScenario { latestLadder { robust expectedRevenue } } } }';
const QUERIES = {
  'First page': `{ products ${PAGE} }`,
  'Search for two words': `{ products(search: "wool 77") ${PAGE} }`,
  'Most stock first': `{ products(sort: STOCK, descending: true) ${PAGE} }`,
  'Only those that reward waiting': `{ products(filter: { rewardsWaiting: true }) ${PAGE} }`,
  'Projected revenue': '{ projectedRevenue { currency planned } }',
};

// Every product has a scenario and a ladder. Lists never read a ladder's solution, so it is left empty.
const ADD_PRODUCTS = `
  WITH n AS (SELECT n, n::text AS id FROM generate_series($1::int, $2::int) n),
  products AS (
    INSERT INTO "Product" (id, sku, title, currency, "listPrice")
    SELECT id, 'SKU-' || id, (ARRAY['Wool coat ', 'Linen dress ', 'Canvas bag '])[n % 3 + 1] || id, 'USD', 1999 FROM n),
  scenarios AS (
    INSERT INTO "Scenario" (id, "productId", name, "startsAt", plan, "latestLadderId") SELECT id, id, 'Season', now(), '{}', id FROM n)
  INSERT INTO "Ladder" (id, "scenarioId", version, "startsAt", "endsAt", inputs, solution, kind, currency, robust, "expectedRevenue", "createdBy")
  SELECT id, id, 1, now(), now() + '30 days', '{}', '{}', 'FIXED', 'USD', n % 50 > 0, 1000, 'bench' FROM n`;

await withBenchServer({}, async (server, databaseUrl) => {
  const database = openDatabase(databaseUrl);
  async function medians(from: number, to: number): Promise<string[]> {
    await database.pool.query(ADD_PRODUCTS, [from, to]);
    await database.pool.query('VACUUM ANALYZE');
    const results = [];
    for (const query of Object.values(QUERIES)) {
      const times = [];
      while (times.length < REPEATS) {
        const started = performance.now();
        await server.query(query);
        times.push(performance.now() - started);
      }
      results.push(`${(times.sort((a, b) => a - b)[REPEATS >> 1] ?? NaN).toFixed(0)} ms`);
    }
    return results;
  }
  const small = await medians(1, SMALL);
  const large = await medians(SMALL + 1, LARGE);
  await database.close();
  const rows = Object.keys(QUERIES).map((name, row) => [
    name,
    { '100,000 products': large[row], 'baseline: 1,000': small[row] },
  ]);
  console.table(Object.fromEntries(rows));
});
