import { parseArgs } from 'node:util';
import { openDatabase, withConnection } from '@rungs/db';
import { inputsOf } from '../src/planning/scenarios/ladder-inputs.ts';
import { sell } from '../src/selling/testing/shop.ts';
import { liveStyle } from '../src/selling/testing/styles.ts';
import { startServer, withDatabase } from './bench-server.ts';
import { directRate, ON_TWO_THREADS, recomputeAll } from './bulk/recompute-all.ts';
import { DOUBT, marketOf, overPastWeeks, RULES, SIZE_SHARES } from './selling/mid-season.ts';

const { values } = parseArgs({ options: { styles: { type: 'string', default: '2000' } }, strict: false });
const TRADED = 20;
const COPIES = Math.ceil(Number(values.styles) / TRADED);
const STYLES = TRADED * COPIES;
const UUID = '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}';

/** Styles of five sizes and 50 to 240 units, at half time. Each week they sell 5% to 17% of their stock, a unit a sale. */
function tradeStyles(databaseUrl: string): Promise<void> {
  return overPastWeeks(databaseUrl, async (client, startsAt, nextWeek) => {
    const weeklySales: string[] = [];
    for (let style = 0; style < TRADED; style++) {
      const stock = 50 + 10 * style;
      const sizes = SIZE_SHARES.map((share) => Math.round(share * stock));
      const market = { ...marketOf(stock, 3 * style), ...DOUBT, returns: { share: 0.2, days: 10 } };
      const { skus } = await liveStyle(client, { startsAt, market, rules: RULES, policy: {} }, sizes);
      const pace = 0.05 + 0.02 * (style % 7);
      for (const [size, sku] of skus.entries())
        weeklySales.push(...Array<string>(Math.round(pace * (sizes[size] ?? 0))).fill(sku));
    }
    while (nextWeek()) for (const sku of weeklySales) await sell(client, sku);
  });
}

/** Trading them all would take an hour, so every row about a product is copied, with new ids and SKUs. */
function copyStyles(databaseUrl: string): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    const { rows } = await client.query<{ name: string; columns: string }>(`
      SELECT table_name AS name, string_agg(quote_ident(column_name), ', ')
        FILTER (WHERE coalesce(column_default, '') NOT LIKE 'nextval%' AND is_generated = 'NEVER') AS columns
      FROM information_schema.columns WHERE table_schema = 'public' GROUP BY 1
      HAVING table_name IN ('Product', 'Style') OR bool_or(column_name IN ('productId', 'scenarioId'))`);
    await client.query('SET session_replication_role = replica');
    for (const { name, columns } of rows) {
      await client.query(`
        INSERT INTO "${name}" (${columns}) SELECT ${columns} FROM (
          SELECT copied.* FROM "${name}" original, generate_series(2, ${COPIES}) n, json_populate_record(NULL::"${name}",
            regexp_replace(to_json(original)::text, '${UUID}', n || '-\\&', 'g')::json) copied) copies`);
    }
    await client.query('ANALYZE');
  });
}

await withDatabase(async (databaseUrl) => {
  await tradeStyles(databaseUrl);
  await copyStyles(databaseUrl);
  const database = openDatabase(databaseUrl);
  const { prisma } = database;
  const server = await startServer(databaseUrl, ON_TWO_THREADS);
  const night = await recomputeAll(server, prisma, { publish: true }).finally(server.stop);
  const published = await prisma.ladder.count({ where: { version: 2, liveOn: { some: {} } } });
  if (published !== STYLES) throw new Error(`Only ${published} of ${STYLES} new ladders are live.`);
  const solved = await prisma.ladder.findMany({
    where: { version: 2 },
    select: { inputs: true },
    orderBy: { scenarioId: 'asc' },
    take: 5 * TRADED,
  });
  await database.close();

  const direct = await directRate(solved.map(inputsOf).map(({ input, start }) => [input, { start }]));
  console.table({
    [`Recompute and publish ${STYLES} live styles`]: {
      measured: `${night.seconds.toFixed(0)} s`,
      baseline: `${(STYLES / direct).toFixed(0)} s to solve them directly`,
      target: '300 s for 2,000',
      memory: `${night.megabytes.toFixed(0)} MB`,
    },
  });
});
