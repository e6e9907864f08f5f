import { describe, expect, it } from 'vitest';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import {
  adjust,
  amountOf,
  calendar,
  CART,
  codesOf,
  goLive,
  HOLD,
  hold,
  keyed,
  manualClock,
  postedPrice,
  productOf,
  SALE,
  sell,
} from '../testing/shop.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now, work: false });

const live = async () => (await goLive(server, { startsAt: clock.inDays(0) })).sku;
const stockOf = async (sku: string) => (await productOf(server, sku, 'stock')).stock;
const checkOut = (holdId: string) => server.attempt('holdCheckout', keyed({ holdId }), CART);

describe('saleRecord', () => {
  it('charges every unit the price posted before, and shows the next price at once', async () => {
    const sku = await live();
    expect(await amountOf(server, sku)).toBe('100.00');
    expect(await sell(server, sku, 16)).toMatchObject({ quantity: 16, unitPrice: '100.00' });
    expect(await amountOf(server, sku)).toBe('200.00');
  });

  it.each([
    ['OUT_OF_STOCK', 'quantity', { quantity: 21 }, {}],
    ['OUT_OF_STOCK', 'quantity', { quantity: 2 ** 31 - 1 }, {}],
    ['INVALID', 'quantity', { quantity: 0 }, {}],
    ['PRICE_CHANGED', 'maxUnitPrice', { maxUnitPrice: '149.99' }, {}],
    ['INVALID', 'maxUnitPrice', { maxUnitPrice: '150.001' }, {}],
    ['INVALID', 'idempotencyKey', { idempotencyKey: '' }, {}],
    ['INVALID', 'idempotencyKey', { idempotencyKey: 'k'.repeat(256) }, {}],
    ['NOT_FOUND', 'sku', { sku: 'NOTHING' }, {}],
    ['CONFLICT', 'sku', {}, { stock: null }],
    ['CONFLICT', 'sku', {}, { listPrice: null }],
  ])('answers %s on %s, and sells nothing (%#)', async (code, field, input, product) => {
    const sku = await addProduct(server, product);
    const { userErrors } = await server.attempt('saleRecord', keyed({ sku, ...input }));
    expect(userErrors).toMatchObject([{ code, field: ['input', field] }]);
    expect(await productOf(server, sku, 'sales { totalCount }')).toEqual({ sales: { totalCount: 0 } });
  });

  it('totals amounts that a double cannot hold', async () => {
    const sku = await addProduct(server, { stock: 1e9, listPrice: '9999999999999.99' });
    const { sale } = await server.mutate(
      'saleRecord',
      keyed({ sku, quantity: 999_999_999 }),
      'sale { total }',
    );
    expect(sale.total).toBe('9999999989999990000000.01');
  });
});

describe('an idempotency key', () => {
  const requests: Record<string, (sku: string) => Promise<[input: object, selection: string]>> = {
    saleRecord: async (sku) => [{ sku, quantity: 20 }, SALE],
    cartCheckout: async (sku) => [{ lines: [{ sku }] }, CART],
    holdCreate: async (sku) => [{ lines: [{ sku, maxUnitPrice: '100', quantity: 6 }] }, HOLD],
    holdCheckout: async (sku) => [{ holdId: (await hold(server, sku, 2)).id }, CART],
    returnRecord: async (sku) => [{ saleId: (await sell(server, sku, 3)).id }, 'return { id refund }'],
    stockAdjust: async (sku) => [{ sku, delta: -20, reason: 'Flood' }, 'product { stock }'],
  };

  it.each(Object.entries(requests))(
    'makes %s happen once, and refuses other input',
    async (name, request) => {
      const [input, selection] = await request(await live());
      const repeated = keyed(input);
      const answers = await Promise.all([1, 2, 3, 4].map(() => server.mutate(name, repeated, selection)));
      for (const answer of answers) expect(answer).toEqual(answers[0]);

      const [other] = await request(await live());
      const { userErrors } = await server.attempt(name, { ...repeated, ...other });
      expect(userErrors).toMatchObject([{ code: 'CONFLICT', field: ['input', 'idempotencyKey'] }]);
    },
  );

  it('is not used up by a refusal', async () => {
    const sku = await addProduct(server, { stock: 0 });
    const input = keyed({ sku });
    expect(codesOf(await server.attempt('saleRecord', input))).toEqual(['OUT_OF_STOCK']);
    await adjust(server, sku, 1);
    expect(codesOf(await server.attempt('saleRecord', input))).toEqual([]);
  });
});

describe('a cart', () => {
  it('sums repeated SKUs at one price', async () => {
    const [coat, scarf] = [await live(), await addProduct(server, { listPrice: '9.50' })];
    const lines = [{ sku: coat, quantity: 6 }, { sku: scarf }, { sku: coat, quantity: 2 }];
    const { cart } = await server.mutate('cartCheckout', keyed({ lines }), CART);
    expect(cart.total).toBe('809.50');
    expect(cart.sales).toContainEqual({ sku: coat, quantity: 8, unitPrice: '100.00' });
    expect([await stockOf(coat), await stockOf(scarf)]).toEqual([12, 19]);
  });

  it('sells nothing if a line fails, and names every line at fault', async () => {
    const [plenty, few] = [await addProduct(server), await addProduct(server, { stock: 3 })];
    const lines = [{ sku: plenty }, { sku: few, quantity: 2 }, { sku: few, quantity: 2 }, { sku: '?' }];
    expect((await server.attempt('cartCheckout', keyed({ lines }))).userErrors).toMatchObject([
      { code: 'OUT_OF_STOCK', field: ['input', 'lines', '1', 'quantity'] },
      { code: 'NOT_FOUND', field: ['input', 'lines', '3', 'sku'] },
    ]);
    expect([await stockOf(plenty), await stockOf(few)]).toEqual([20, 3]);
  });

  it('refuses no lines, too many, and two currencies', async () => {
    const [dollars, euros] = [await addProduct(server), await addProduct(server, { currency: 'EUR' })];
    const refusals = [[], Array(251).fill({ sku: dollars }), [{ sku: dollars }, { sku: euros }]].map(
      async (lines) => codesOf(await server.attempt('cartCheckout', keyed({ lines }))),
    );
    expect(await Promise.all(refusals)).toEqual([['INVALID'], ['TOO_LARGE'], ['INVALID']]);
  });
});

describe('a hold', () => {
  it('keeps its stock and price while others buy', async () => {
    const sku = await live();
    const { id } = await hold(server, sku, 6);
    expect((await sell(server, sku, 6)).unitPrice).toBe('100.00');
    expect((await sell(server, sku, 8)).unitPrice).toBe('120.00');
    expect(await postedPrice(server, sku, 'soldOut')).toEqual({ soldOut: true });
    expect(codesOf(await server.attempt('saleRecord', keyed({ sku })))).toEqual(['OUT_OF_STOCK']);
    const writeOff = keyed({ sku, delta: -1, reason: 'Torn' });
    expect(codesOf(await server.attempt('stockAdjust', writeOff))).toEqual(['OUT_OF_STOCK']);
    expect((await checkOut(id)).cart.sales).toEqual([{ sku, quantity: 6, unitPrice: '100.00' }]);
    expect(await productOf(server, sku, 'stock heldStock')).toEqual({ stock: 0, heldStock: 0 });
    expect(codesOf(await checkOut(id))).toEqual(['CONFLICT']);
    expect(codesOf(await server.attempt('holdRelease', { holdId: id }))).toEqual(['CONFLICT']);
  });

  it('gives its units back when it runs out, with no worker running', async () => {
    const sku = await live();
    const { id } = await hold(server, sku, 20);
    expect(await postedPrice(server, sku, 'soldOut')).toEqual({ soldOut: true });
    clock.pass(600 / 86_400);
    expect(await postedPrice(server, sku, 'soldOut')).toEqual({ soldOut: false });
    expect(codesOf(await checkOut(id))).toEqual(['CONFLICT']);
    expect((await server.mutate('holdRelease', { holdId: id }, HOLD)).hold.state).toBe('EXPIRED');
    expect((await sell(server, sku, 20)).quantity).toBe(20);
  });

  it('is released once, however often that is asked', async () => {
    const sku = await live();
    const [{ id }] = [await hold(server, sku, 3), await hold(server, sku, 4)];
    const answers = await Promise.all([1, 2].map(() => server.mutate('holdRelease', { holdId: id }, HOLD)));
    expect(answers.map((answer) => answer.hold.state)).toEqual(['RELEASED', 'RELEASED']);
    expect(await productOf(server, sku, 'heldStock')).toEqual({ heldStock: 4 });
  });

  it('sells at a posted price that has become lower', async () => {
    const policy = calendar([0, '100.00'], [0.5, '70.00']);
    const { sku } = await goLive(server, { policy, startsAt: clock.inDays(0), overrideReason: 'Sale' });
    const { id } = await hold(server, sku, 1, 86_400);
    clock.pass(0.75);
    expect((await checkOut(id)).cart.total).toBe('70.00');
  });

  it('cannot sell units that a count did not find, nor outlive its currency', async () => {
    const sku = await addProduct(server);
    const { id } = await hold(server, sku, 5);
    await server.mutate('productUpsert', { sku, stock: 4 });
    expect(codesOf(await checkOut(id))).toEqual(['OUT_OF_STOCK']);
    expect(codesOf(await server.attempt('productUpsert', { sku, currency: 'EUR' }))).toEqual(['CONFLICT']);
  });
});

describe('the ledger', () => {
  it('takes back no more than was sold, and lists every movement', async () => {
    const sku = await live();
    const { id: saleId } = await sell(server, sku, 3);
    const back = (input: object) =>
      server.attempt('returnRecord', keyed({ saleId, ...input }), 'return { refund }');
    expect((await back({ quantity: 2 })).return).toEqual({ refund: '200.00' });
    await back({ restock: false });
    expect(codesOf(await back({}))).toEqual(['INVALID']);
    await adjust(server, sku, 5);
    const { stockMovements } = await productOf(
      server,
      sku,
      'stockMovements { nodes { kind delta stockAfter } }',
    );
    expect(stockMovements.nodes.map(Object.values)).toEqual([
      ['ADJUSTMENT', 5, 24],
      ['RETURN', 2, 19],
      ['SALE', -3, 17],
      ['COUNT', 20, 20],
    ]);
  });

  it.each([
    ['UPDATE "Product" SET stock = 7 WHERE id = $1', /does not sum/],
    ['UPDATE "StockMovement" SET delta = 7 WHERE "productId" = $1', /not allowed/],
    ['DELETE FROM "StockMovement" WHERE "productId" = $1', /not allowed/],
    ['DELETE FROM "Product" WHERE id = $1', /cannot be deleted/],
    [
      `INSERT INTO "StockMovement" VALUES (DEFAULT, $1, 'COUNT', 1, 21, NULL, NULL, NULL, now())`,
      /does not sum/,
    ],
    [
      `INSERT INTO "StockMovement" VALUES (DEFAULT, $1, 'COUNT', 1, 20, NULL, NULL, NULL, now())`,
      /not continue/,
    ],
  ])('is kept by the database against %s', async (sql, message) => {
    const { id } = await productOf(server, await addProduct(server), 'id');
    await expect(server.services.pool.query(sql, [id])).rejects.toThrow(message);
  });

  it('goes with a sample product', async () => {
    const sku = await live();
    await server.prisma.product.update({ where: { sku }, data: { sample: true } });
    await server.mutate('returnRecord', keyed({ saleId: (await sell(server, sku)).id }));
    await hold(server, sku, 1);
    await server.query('mutation { sampleCatalogRemove { removed } }');
    expect(await productOf(server, sku, 'id')).toBeNull();
    await expect.poll(() => postedPrice(server, sku), { timeout: 20_000 }).toBeNull();
  });
});
