import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { installRoot } from '@rungs/db';
import { beforeEach, describe, expect, it } from 'vitest';
import { salesHistory } from '../sales-history/index.ts';
import { useTestServer } from '../testing/server.ts';
import { importFile } from './testing/files.ts';

const folder = path.join(installRoot(), '../shared/data');

describe.skipIf(!existsSync(folder))("other people's files", () => {
  const server = useTestServer();
  let earlier;
  beforeEach(async () => void (earlier = (await server.prisma.product.findMany()).map(({ id }) => id)));

  /** Imports the file twice, and returns the first result with the products that it added. */
  async function imported(name, options = {}) {
    const mutation = name.startsWith('sales') ? 'salesImport' : 'catalogImport';
    const input = mutation === 'salesImport' ? { createMissingProducts: true, ...options } : options;
    const file = readFileSync(path.join(folder, name));
    const result = await importFile(server, mutation, file, input);
    expect(result.userErrors).toEqual([]);
    expect((await importFile(server, mutation, file, input)).report).toMatchObject({
      created: 0,
      updated: 0,
    });
    const products = await server.prisma.product.findMany({
      where: { id: { notIn: earlier } },
      orderBy: { sku: 'asc' },
    });
    const historyOf = (sku) =>
      salesHistory(
        server.services,
        products.find((product) => product.sku === sku),
      );
    return { ...result, products, historyOf, units: products.reduce((sum, { stock }) => sum + stock, 0) };
  }

  /** Constant elasticity by Poisson maximum likelihood: bisection on the score, with the level profiled out. */
  function elasticity({ periods }) {
    const mean = (weight) =>
      periods.reduce((sum, each) => sum + weight(each) * Math.log(each.price), 0) /
      periods.reduce((sum, each) => sum + weight(each), 0);
    let [low, high] = [-20, 20];
    while (high - low > 1e-7) {
      const middle = (low + high) / 2;
      if (mean(({ price, days }) => days * price ** -middle) > mean(({ units }) => units)) low = middle;
      else high = middle;
    }
    return low;
  }

  it('imports Shopify under its old headings', async () => {
    const { report, products, units, file } = await imported('catalog/shopify_partners_apparel_2017.csv');
    expect([file.source, report.created, report.skipped, units]).toEqual(['SHOPIFY', 96, 8, 457]);
    expect(products.filter(({ sku }) => /^\d{4}$/.test(sku))).toHaveLength(15);
    expect(products.filter(({ listPrice }) => listPrice === 0n)).toHaveLength(1);
    expect(products).toContainEqual(expect.objectContaining({ sku: 'the-scout-skincare-kit', stock: null }));
    expect(products).toContainEqual(
      expect.objectContaining({ sku: '43MCHBL5', title: 'Ayres Chambray - XL' }),
    );
  });

  it('imports Shopify under its new headings', async () => {
    const { report, products, units } = await imported('catalog/shopify_template_new_headers.csv');
    expect([report.created, units]).toEqual([15, 513]);
    expect(products.filter(({ stock }) => stock === null).map(({ unitCost }) => unitCost)).toEqual([
      800n,
      400n,
      400n,
    ]);
  });

  it('imports WooCommerce', async () => {
    const { report, products } = await imported('catalog/woocommerce_sample_products.csv');
    expect([report.created, ...report.skips.map(({ rows }) => rows)]).toEqual([21, 3, 1]);
    expect(products.every(({ stock }) => stock === null)).toBe(true);
  });

  it('imports Medusa in the chosen currency', async () => {
    const { products } = await imported('catalog/medusa_export_semicolon.csv', { currency: 'EUR' });
    expect(products.map(({ listPrice, currency }) => `${listPrice} ${currency}`)).toEqual([
      '4500 EUR',
      '6500 EUR',
      '4500 EUR',
    ]);
  });

  it('imports numbered weeks, with gaps', async () => {
    const { report, historyOf } = await imported('sales/dominicks_tuna_weekly.csv');
    expect(report).toMatchObject({ created: 2366, skipped: 0, productsCreated: 7, problems: [] });
    expect((await historyOf('Star Kist 6 oz')).periods).toHaveLength(338);
    expect(elasticity(await historyOf('Star Kist 6 oz'))).toBeCloseTo(4.4699, 4);
    expect(elasticity(await historyOf('Bumble Bee Solid 6.12 oz'))).toBeCloseTo(5.5888, 4);
  });

  it('imports day-first weeks of products named by two columns', async () => {
    const { report, historyOf } = await imported('sales/avocado_weekly.csv', {
      columns: { sku: ['region', 'type'] },
    });
    expect(report).toMatchObject({ created: 3377, skipped: 0, productsCreated: 20, problems: [] });
    const expected = {
      'NewYork/organic': 4.088,
      'Denver/organic': 1.8245,
      'California/conventional': 0.6997,
      'TotalUS/organic': -0.0805,
    };
    for (const [sku, value] of Object.entries(expected))
      expect(elasticity(await historyOf(sku))).toBeCloseTo(value, 4);
  });

  it('imports order lines, and nets off the cancelled orders', async () => {
    const { report, historyOf } = await imported('sales/online_retail_order_lines.csv', { currency: 'GBP' });
    expect(report).toMatchObject({ created: 11_207 - 19, skipped: 19, productsCreated: 9 });
    const { periods } = await historyOf('23166');
    expect(Math.max(...periods.map(({ units }) => units))).toBeLessThan(1000);
    expect(periods.at(-1).day - periods[0].day + 1).toBe(periods.length);
    expect((await historyOf('23843')).periods.map(({ units }) => units)).toEqual([0]);
  });
});
