import { expect, it } from 'vitest';
import { contextFor, SYSTEM_ACTOR } from '../../server/runtime/context.ts';
import { addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { goLive, keyed, manualClock, productOf } from '../testing/shop.ts';
import { liveStyle } from '../testing/styles.ts';
import { createHold } from './holds.ts';
import { checkOutCart, recordSale } from './sales.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now, work: false });

// Straight to the services, so that purchases made in one tick are sure to arrive together.
const as = (name: string) => contextFor(server.services, { ...SYSTEM_ACTOR, name });
const sale = (sku: string, fields: object = {}, name = 'web') =>
  recordSale(as(name), keyed({ sku, quantity: 1, ...fields }) as any);
const outcomes = (purchases: Promise<any>[]) =>
  Promise.all(
    purchases.map((each) =>
      each.then(
        ({ total }) => total,
        (error) => error.problems[0].code,
      ),
    ),
  );

async function transactionsOf(skus: string[]) {
  const { rowCount } = await server.services.pool.query(
    'SELECT DISTINCT s.xmin::text FROM "Sale" s JOIN "Product" p ON p.id = "productId" WHERE sku = ANY($1)',
    [skus],
  );
  return rowCount;
}

it('decides purchases in their order, and stores those allowed in one transaction', async () => {
  const { sku } = await goLive(server, { startsAt: clock.inDays(0) });
  const yen = await addProduct(server, { currency: 'JPY', listPrice: '500' });
  const refused = await addProduct(server);
  const before = await productOf(server, refused, 'updatedAt');
  expect(
    await outcomes([
      sale(sku, { quantity: 5 }),
      sale(sku, { maxUnitPrice: '100.00' }),
      sale(yen),
      sale('unknown'),
      sale(refused, { quantity: 21 }),
      sale(sku, { quantity: 10 }, 'shop'),
      createHold(as('web'), keyed({ lines: [{ sku, quantity: 4 }], seconds: 600 }) as any),
      sale(sku, { quantity: 2 }),
      checkOutCart(as('app'), keyed({ lines: [{ sku, quantity: 1 }] }) as any),
    ]),
  ).toEqual([
    '500.00',
    'PRICE_CHANGED',
    '500',
    'NOT_FOUND',
    'OUT_OF_STOCK',
    '1200.00',
    '800.00',
    'OUT_OF_STOCK',
    '200.00',
  ]);
  expect(await transactionsOf([sku, yen])).toBe(1);
  expect(await productOf(server, refused, 'updatedAt')).toEqual(before);
  const ledger = await server.prisma.stockMovement.findMany({
    where: { product: { sku }, kind: 'SALE' },
    orderBy: { id: 'asc' },
  });
  expect(ledger.map(({ stockAfter, recordedBy }) => [stockAfter, recordedBy])).toEqual([
    [15, 'web'],
    [5, 'shop'],
    [4, 'app'],
  ]);
});

it('charges the sizes of a style together what it charges them one by one', async () => {
  const history = async (buy: (skus: string[]) => Promise<unknown[]>) => {
    const { skus } = await liveStyle(server, { startsAt: clock.inDays(0) });
    const charged = await buy(Array.from({ length: 24 }, (_, index) => skus[index % 3]!));
    const fields = 'stock postedPrice { history { nodes { sequence amount cause } } }';
    return [charged, await Promise.all(skus.map((sku) => productOf(server, sku, fields)))];
  };
  const oneByOne = await history(async (skus) => {
    const charged = [];
    for (const sku of skus) charged.push(...(await outcomes([sale(sku)])));
    return charged;
  });
  expect(await history((skus) => outcomes(skus.map((sku) => sale(sku))))).toEqual(oneByOne);
});

it('sells once for a repeated key, and still serves those who came with it', async () => {
  const sku = await addProduct(server);
  const first = await sale(sku, { idempotencyKey: 'earlier' });
  const keys = ['twin', 'earlier', 'new', 'twin'];
  const [twin, repeat, , other] = await Promise.all(
    keys.map((idempotencyKey) => sale(sku, { idempotencyKey })),
  );
  expect([repeat!.id, other!.id]).toEqual([first.id, twin!.id]);
  expect(await productOf(server, sku, 'stock')).toEqual({ stock: 17 });
});
