import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { installRoot } from '@rungs/db';
import { beforeAll, describe, expect, it } from 'vitest';
import { importFile } from '../imports/testing/files.ts';
import { useTestServer } from '../testing/server.ts';

const folder = path.join(installRoot(), '../shared/data/sales');

describe.skipIf(!existsSync(folder))('fits to published sales files', () => {
  const server = useTestServer();
  const fitOf = async (input: object) => {
    const { fit } = await server.mutate(
      'demandFit',
      input,
      'fit { elasticity demand { arrivalsPerDay } codedWarnings { code } }',
    );
    return { ...fit, codes: fit.codedWarnings.map(({ code }) => code) };
  };

  beforeAll(async () => {
    const load = (file: string, options = {}) =>
      importFile(server, 'salesImport', readFileSync(path.join(folder, file)), {
        createMissingProducts: true,
        ...options,
      });
    await load('dominicks_tuna_weekly.csv');
    await load('avocado_weekly.csv', { columns: { sku: ['region', 'type'] } });
    await load('online_retail_order_lines.csv', { currency: 'GBP' });
  });

  it.each([
    ['Star Kist 6 oz', '4.4699', []],
    ['Bumble Bee Solid 6.12 oz', '5.5888', []],
    ['NewYork/organic', '4.0880', []],
    ['Denver/organic', '1.8245', []],
    ['California/conventional', '0.6997', ['INELASTIC']],
    ['TotalUS/organic', '-0.0805', ['SALES_RISE_WITH_PRICE']],
  ])('gives %s an elasticity of %s', async (sku, elasticity, codes) => {
    const fit = await fitOf({ sku, family: 'CONSTANT_ELASTICITY', controls: false });
    expect([fit.elasticity.toFixed(4), fit.codes, fit.demand === null]).toEqual([
      elasticity,
      codes,
      elasticity.startsWith('-'),
    ]);
  });

  it.each(['85123A', '22086', '85099B', '22423', '47566', '23166'])(
    "warns that the wholesaler's price for %s follows order size",
    async (sku) => {
      expect((await fitOf({ sku })).codes).toContain('PRICE_FOLLOWS_ORDER_SIZE');
    },
  );

  it('stops a plan for sales at 8 to 15 at 18.75', async () => {
    const file = readFileSync(path.join(folder, '../../cases/runaway-a.csv'));
    await importFile(server, 'salesImport', file, { createMissingProducts: true });
    const { fit } = await server.mutate('demandFit', { sku: 'ZQ-PIE' }, 'fit { id }');
    const input = { fitId: fit.id, stock: 500, days: 30, startsAt: '2030-03-01T00:00:00Z' };
    const { scenario } = await server.mutate(
      'scenarioCreateFromFit',
      input,
      'scenario { latestLadder { policy { rungs { price } } } }',
    );
    expect(scenario.latestLadder.policy.rungs).toEqual([{ price: '18.75' }]);
  });

  it('refuses a product whose only order was cancelled', async () => {
    expect((await server.attempt('demandFit', { sku: '23843' })).userErrors).toMatchObject([
      { code: 'INVALID' },
    ]);
  });
});
