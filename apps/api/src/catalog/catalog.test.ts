import { describe, expect, it } from 'vitest';
import { addProduct, addScenario } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const server = useTestServer();
const PRODUCT = 'product { sku title currency stock listPrice unitCost }';

describe('productUpsert', () => {
  it('changes only the fields that are given', async () => {
    await server.mutate('productUpsert', {
      sku: '00123',
      title: 'Coat',
      stock: 5,
      listPrice: '19.9',
      unitCost: '4',
    });
    const { product } = await server.mutate(
      'productUpsert',
      { sku: '00123', stock: 0, unitCost: null },
      PRODUCT,
    );
    expect(product).toEqual({
      sku: '00123',
      title: 'Coat',
      currency: 'USD',
      stock: 0,
      listPrice: '19.90',
      unitCost: null,
    });
  });

  it.each([
    ['JPY', '1980'],
    ['KWD', '1.250'],
  ])('keeps %s in its own decimals', async (currency, listPrice) => {
    const { product } = await server.mutate('productUpsert', { sku: currency, currency, listPrice }, PRODUCT);
    expect(product).toMatchObject({ listPrice, stock: null });
  });

  it.each([
    ['stock', { stock: -1 }],
    ['currency', { currency: 'XYZ' }],
    ['listPrice', { listPrice: '1.999' }],
    ['listPrice', { listPrice: '-1' }],
    ['listPrice', { listPrice: 'NaN' }],
    ['listPrice', { listPrice: '19.99', currency: 'JPY' }],
    ['title', { title: 'a\0b' }],
    ['title', { title: ' ' }],
  ])('names %s and stores nothing for %j', async (field, fields) => {
    const { userErrors } = await server.attempt('productUpsert', { sku: 'REFUSED', ...fields });
    expect(userErrors).toEqual([
      { code: 'INVALID', field: ['input', field], message: expect.stringContaining(field) },
    ]);
    expect(await server.query('{ product(sku: "REFUSED") { id } }')).toEqual({ product: null });
  });

  it('makes one product when the same new SKU arrives many times at once', async () => {
    const upserts = Array.from({ length: 8 }, () =>
      server.mutate('productUpsert', { sku: 'RACE', stock: 3 }, 'product { id }'),
    );
    expect(new Set((await Promise.all(upserts)).map(({ product }) => product.id)).size).toBe(1);
  });

  it('asks for new amounts with a new currency', async () => {
    const product = { sku: 'MOVED', listPrice: '100.00', unitCost: '40.50' };
    await server.mutate('productUpsert', product);
    const { userErrors } = await server.attempt('productUpsert', { sku: 'MOVED', currency: 'JPY' });
    expect(userErrors).toMatchObject([
      { code: 'INVALID', field: ['input', 'listPrice'], message: expect.stringContaining('100.00 USD') },
      { code: 'INVALID', field: ['input', 'unitCost'] },
    ]);
    const inYen = { sku: 'MOVED', currency: 'JPY', listPrice: '15000', unitCost: null };
    expect((await server.mutate('productUpsert', inYen, PRODUCT)).product).toMatchObject(inYen);
  });

  it('finds a padded SKU wherever it is given', async () => {
    const sku = '  PADDED\u00a0';
    await server.mutate('productUpsert', { sku, stock: 5, listPrice: '9.00' });
    await server.mutate('cartCheckout', { lines: [{ sku }], idempotencyKey: 'padded' });
    const text = 'query($sku: String!) { product(sku: $sku) { stock } prices(skus: [$sku]) { sku } }';
    expect(await server.query(text, { sku })).toEqual({ product: { stock: 4 }, prices: [{ sku: 'PADDED' }] });
  });

  it('keeps the currency of a product that has scenarios', async () => {
    const { sku } = await addScenario(server);
    const { userErrors } = await server.attempt('productUpsert', { sku, currency: 'EUR' });
    expect(userErrors).toMatchObject([{ code: 'CONFLICT', field: ['input', 'currency'] }]);
  });
});

describe('products', () => {
  const LIST = `query($search: String, $after: String, $sort: ProductSort, $descending: Boolean, $filter: ProductFilter) {
    products(first: 2, search: $search, after: $after, sort: $sort, descending: $descending, filter: $filter) {
      nodes { sku } pageInfo { hasNextPage endCursor } } }`;

  async function allSkus(variables: object) {
    const skus = [];
    for (let after = null, more = true; more;) {
      const { products } = await server.query(LIST, { ...variables, after });
      skus.push(...products.nodes.map((node) => node.sku));
      ({ hasNextPage: more, endCursor: after } = products.pageInfo);
    }
    return skus.join(' ');
  }

  it('pages through ties and unknown stock in either direction', async () => {
    for (const [sku, stock] of Object.entries({ a: 7, b: null, c: 7, d: 0, e: 7, f: null, g: null })) {
      await addProduct(server, { sku, stock, title: 'Paged' });
    }
    expect(await allSkus({ search: 'paged' })).toBe('a b c d e f g');
    expect(await allSkus({ search: 'paged', sort: 'STOCK' })).toBe('d a c e b f g');
    expect(await allSkus({ search: 'paged', sort: 'STOCK', descending: true })).toBe('e c a d g f b');
    expect(await allSkus({ search: 'paged', sort: 'UPDATED_AT', descending: true })).toBe('g f e d c b a');
    expect(await allSkus({ search: 'paged', filter: { soldOut: false } })).toBe('a b c e f g');
  });

  it('searches for words as text, in any case and order', async () => {
    await addProduct(server, { sku: 'WOOL', title: 'Écharpe 100% laine' });
    await addProduct(server, { sku: 'BLEND', title: 'Écharpe 1000 laine' });
    expect(await allSkus({ search: '100% écharpe' })).toBe('WOOL');
  });

  it.each(['first: -1', 'first: 251', 'after: "nonsense"'])('refuses %s', async (argument) => {
    const { errors } = await server.request(`{ products(${argument}) { totalCount } }`);
    expect(errors).toMatchObject([
      { message: expect.stringContaining(argument.split(':')[0]), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });
});
