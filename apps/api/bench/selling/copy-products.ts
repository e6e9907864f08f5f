import { withConnection } from '@rungs/db';
import type pg from 'pg';

/** Every original row, `times` over, with `-0`, `-1` and so on after the text in the `renamed` columns. */
async function copyRows(client: pg.Client, table: string, renamed: string[], times: number): Promise<void> {
  const { fields } = await client.query(`SELECT * FROM "${table}" LIMIT 0`);
  const columns = fields.map(({ name }) => (renamed.includes(name) ? `"${name}" || '-' || n` : `"${name}"`));
  await client.query(
    `INSERT INTO "${table}" SELECT ${columns.join()} FROM generate_series(0, ${times - 1}) n, "${table}"`,
  );
}

/** Solving a whole catalogue would take hours, so live products are copied, each style or product with a ladder of its own. */
export function copyProducts(databaseUrl: string, times: number): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    // The copies have no scenarios and no ledgers, which reading a price does not need.
    await client.query('SET session_replication_role = replica');
    await copyRows(client, 'Ladder', ['id', 'scenarioId'], times);
    await copyRows(client, 'Product', ['id', 'sku', 'styleCode', 'leadId', 'liveLadderId'], times);
    await client.query('VACUUM ANALYZE "Product", "Ladder"');
    await client.query('CHECKPOINT');
  });
}
