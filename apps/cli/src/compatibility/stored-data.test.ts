import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { clientFor } from '@rungs/api/testing/client';
import { restore } from '@rungs/db';
import { createTestDatabase } from '@rungs/db/testing';
import { expect, it, onTestFinished } from 'vitest';
import { FIXTURES, startAt } from '../testing/stored-data/server.ts';

/** Floats that are derived on reading may differ in their last bits between processors. */
const rounded = (data: unknown) =>
  JSON.parse(JSON.stringify(data), (_, value) => (typeof value === 'number' ? Number(value.toPrecision(12)) : value));

it.each(fs.readdirSync(FIXTURES))('opens the data of release %s whole, and carries on with it', async (version) => {
  const file = (name: string) => path.join(FIXTURES, version, name);
  const expected = JSON.parse(String(gunzipSync(fs.readFileSync(file('expected.json.gz')))));
  const database = await createTestDatabase({ empty: true });
  onTestFinished(database.drop);
  expect(await restore(database.url, file('backup.rungs.gz'))).toMatchObject({ tables: expected.tables, skipped: [] });

  await using server = await startAt(database.url, () => new Date(expected.now), { work: false });
  for (const { query, data } of expected.answers) expect(rounded(await server.query(query))).toEqual(rounded(data));
  expect((await server.auth('sign-in', {})).status).toBe(200);

  const till = clientFor(server.url, expected.checkoutKey);
  const read = async () => (await server.query('{ products { nodes { sku stock liveLadder { id scenario { id } } } } }')).products.nodes.filter((product) => product.liveLadder);
  const live = await read();
  expect(live.length).toBeGreaterThan(0);
  for (const { sku, liveLadder } of live) {
    // The first of these is a retry of a stored sale, and takes no stock.
    await till.mutate('saleRecord', { sku, quantity: 5, idempotencyKey: `sale of ${sku}` });
    await till.mutate('saleRecord', { sku, idempotencyKey: `later sale of ${sku}` });
    await server.mutate('simulationRun', { ladderId: liveLadder.id, simulation: { runs: 5, seed: 2 } });
    await server.mutate('ladderRecompute', { scenarioId: liveLadder.scenario.id });
  }
  expect((await read()).map(({ stock }) => stock)).toEqual(live.map(({ stock }) => stock - 1));
});
