import { openDatabase } from '@rungs/db';
import { withBenchServer } from './bench-server.ts';

const SMALL = 1000;
const LARGE = 100_000;
const REPEATS = 9;

const PAGE =
  '{ totalCount nodes { sku title stock listPrice currentScenario { latestLadder { robust expectedRevenue } } } }';
const FIGURES = '{ units revenue margin sellThrough weeksOfCover }';
const SELLERS = `{ title nextStep summary { actual ${FIGURES} } }`;
const REPORT = `{ report { summary { actual ${FIGURES} planned ${FIGURES} expectedRevenue }
  weeks { actual ${FIGURES} planned ${FIGURES} } bestSellers ${SELLERS} slowSellers ${SELLERS} } }`;
const STYLES = 'filter: { onePerStyle: true }';
const QUERIES = {
  'First page': `{ products ${PAGE} }`,
  'Search for two words': `{ products(search: "wool 77") ${PAGE} }`,
  'Most stock first': `{ products(sort: STOCK, descending: true) ${PAGE} }`,
  'Only those that reward waiting': `{ products(filter: { rewardsWaiting: true }) ${PAGE} }`,
  'Styles by price': `{ products(${STYLES}, sort: PRICE) ${PAGE} }`,
  'Styles by revenue': `{ products(${STYLES}, sort: SEASON_REVENUE, descending: true) ${PAGE} }`,
  'Styles by pace': `{ products(${STYLES}, sort: PACE) ${PAGE} }`,
  'Styles behind pace': `{ products(filter: { onePerStyle: true, pace: BEHIND }) ${PAGE} }`,
  'Styles with a weak fit': `{ products(filter: { onePerStyle: true, weakFit: true }) ${PAGE} }`,
  'Trading report of the shop': `{ trading ${REPORT} }`,
  'Trading report of a tenth of it': `{ trading(filter: { collection: "Range 3" }) ${REPORT} }`,
  'Projected revenue': '{ projectedRevenue { currency planned } }',
};

/** Half of the products stand alone, and half are in styles of five sizes. */
const NUMBERED = `
  SELECT n, n::text AS id, CASE WHEN n % 10 < 5 THEN (n - n % 5)::text END AS style,
    CASE WHEN n % 10 BETWEEN 1 AND 4 THEN (n - n % 5)::text END AS lead
  FROM generate_series($1::int, $2::int) n`;

// All are live, in week 7 of 12. Lists and reports never read a ladder's solution or a sale, so the
// first is left empty and the report's totals are written directly.
const ADD_PRODUCTS = `
  WITH n AS (${NUMBERED}), leads AS (SELECT * FROM n WHERE lead IS NULL),
  styles AS (INSERT INTO "Style" (code, title) SELECT style, style FROM leads WHERE style IS NOT NULL),
  collections AS (INSERT INTO "Collection" (id, name) SELECT c, 'Range ' || c FROM generate_series(0, 9) c ON CONFLICT DO NOTHING),
  members AS (INSERT INTO "CollectionMember" ("collectionId", "productId") SELECT n / 10 % 10, id FROM n),
  products AS (
    INSERT INTO "Product" (id, sku, title, currency, "listPrice", "styleCode", "leadId", "liveLadderId", "behindFrom")
    SELECT id, 'SKU-' || id, (ARRAY['Wool coat ', 'Linen dress ', 'Canvas bag '])[n % 3 + 1] || id, 'USD', 999 + n / 5 % 97 * 100,
      style, lead, coalesce(lead, id), CASE WHEN n / 5 % 7 = 0 THEN now() END FROM n),
  scenarios AS (
    INSERT INTO "Scenario" (id, "productId", name, "startsAt", plan, "latestLadderId", "weakFit")
    SELECT id, id, 'Season', now(), '{}', id, n % 4 = 0 FROM leads),
  outlooks AS (
    INSERT INTO "SeasonOutlook" ("productId", "ladderId", at, revenue, "unitsLeft") SELECT id, id, now() + '1 day', 1000, 5 FROM leads),
  sorted AS (INSERT INTO "TradingProduct" SELECT id, 1000 * random(), 2 * random() FROM n),
  seasons AS (
    INSERT INTO "TradingSeason" ("productId", currency, "startsAt", "endsAt", stock, units, revenue, margin, "unitsPerWeek",
      "plannedUnitsPerWeek", "plannedUnits", "plannedRevenue", "plannedMargin", variance, "plannedEndRevenue", "endRevenue", "endUnits", "endStock")
    SELECT id, 'USD', now() - interval '6 weeks', now() + '6 weeks', 50, 50, 1000 * random(), 300, 8, 8, 50, 500, 300, random() - 0.5, 1000, 1000, 95, 5 FROM leads),
  weeks AS (
    INSERT INTO "TradingWeek" ("productId", week, currency, "unitsOffered", units, revenue, margin, "plannedUnits", "plannedRevenue", "plannedMargin")
    SELECT id, date_trunc('week', now())::date - DATE '1970-01-01' + 7 * week, 'USD', 100 * (week = -6)::int, 8, 80, 50, 8, 80, 50
    FROM leads, generate_series(-6, 5) week)
  INSERT INTO "Ladder" (id, "scenarioId", version, "startsAt", "endsAt", inputs, solution, kind, currency, robust, "expectedRevenue", "createdBy")
  SELECT id, id, 1, now() - interval '6 weeks', now() + '6 weeks', '{}', '{}', 'FIXED', 'USD', n % 50 > 0, 1000, 'bench' FROM leads`;

await withBenchServer({}, async (server, databaseUrl) => {
  const database = openDatabase(databaseUrl);
  async function medians(from: number, to: number): Promise<string[]> {
    const client = await database.pool.connect();
    await client.query('BEGIN');
    await client.query(ADD_PRODUCTS, [from, to - 1]);
    await client.query('DELETE FROM "TradingChange"; COMMIT');
    client.release();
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
  const small = await medians(0, SMALL);
  const large = await medians(SMALL, LARGE);
  await database.close();
  const rows = Object.keys(QUERIES).map((name, row) => [
    name,
    { '100,000 products': large[row], 'baseline: 1,000': small[row] },
  ]);
  console.log('Target: every list and report within 500 ms.');
  console.table(Object.fromEntries(rows));
});
