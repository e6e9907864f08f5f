import { describe, expect, it } from 'vitest';
import { addLadder, addProduct } from '../../testing/fixtures.ts';
import { useTestServer } from '../../testing/server.ts';
import { printableEndings } from './printable-endings.ts';

describe('endings that a shop would print', () => {
  it.each([
    [4999, 'USD', ['.99']],
    [7000, 'USD', ['.00']],
    [7900, 'USD', ['4.00', '9.00']],
    [12_000, 'EUR', ['0.00', '5.00']],
    [8800, 'USD', ['4.00', '9.00']],
    [24_995, 'GBP', ['9.95']],
    [6258, 'USD', ['.99']],
    [255, 'GBP', ['5']],
    [91, 'USD', ['4', '9']],
    [5, 'USD', null],
    [4980, 'JPY', ['80']],
    [12_345, 'JPY', ['000', '500']],
  ])('follow %i %s with %j', (price, currency, endings) => {
    expect(printableEndings(price, currency)).toEqual(endings);
  });
});

describe('saved rules', () => {
  const server = useTestServer();
  const save = (values, collection?) => server.attempt('savedRulesUpdate', { values, collection });
  const rulesOf = async (sku) => {
    const fields = 'minPrice maxPrice minMarginPercent priceEndings maxRungs';
    const text = `query($sku: String!) { product(sku: $sku) { startingRules { ${fields} } } }`;
    return (await server.query(text, { sku })).product.startingRules;
  };

  it("works the shop's and a collection's rules out from each list price", async () => {
    const plain = await addProduct(server, { listPrice: '70.00' });
    const knit = await addProduct(server, { listPrice: '99.99', unitCost: '40', collections: ['Knits'] });
    const yen = await addProduct(server, { listPrice: '4980', currency: 'JPY' });
    expect(await rulesOf(plain)).toMatchObject({ minPrice: null, priceEndings: ['.00'], maxRungs: 6 });

    await save({
      maxPercentUnderList: 20,
      maxPercentOverList: 30,
      minMarginPercent: 50,
      priceEndings: ['9.00'],
    });
    await save({ maxPercentUnderList: 0, maxRungs: 3 }, 'Knits');
    const shared = { priceEndings: ['9.00'], minMarginPercent: null, maxRungs: 6 };
    expect(await rulesOf(plain)).toEqual({ ...shared, minPrice: '56.00', maxPrice: '91.00' });
    const rules = await rulesOf(knit);
    expect(rules).toEqual({
      ...shared,
      minPrice: '99.99',
      maxPrice: '129.98',
      minMarginPercent: 50,
      maxRungs: 3,
    });
    expect(await rulesOf(yen)).toMatchObject({ minPrice: '3984', priceEndings: ['80'] });
    await expect(addLadder(server, { sku: knit, rules })).resolves.toHaveProperty('ladderId');

    await save({}, 'Knits');
    expect(await rulesOf(knit)).toMatchObject({ minPrice: '80.00', maxRungs: 6 });
  });

  it('keeps the margin floor for the dearest size of a style', async () => {
    const coat = { style: 'COAT', listPrice: '100.00', collections: ['Coats'] };
    const small = await addProduct(server, { ...coat, unitCost: '40' });
    await addProduct(server, { ...coat, unitCost: '45' });
    await save({ minMarginPercent: 50 }, 'Coats');
    expect(await rulesOf(small)).toMatchObject({ minPrice: '90.00' });
  });

  it.each([
    [{ maxPercentUnderList: 100 }, ['maxPercentUnderList']],
    [{ maxPercentOverList: -1 }, ['maxPercentOverList']],
    [{ maxRungs: 0 }, ['maxRungs']],
    [{ priceEndings: ['.99', 'nine'] }, ['priceEndings', '1']],
  ])('refuses %j at its field', async (values, field) => {
    expect((await save(values)).userErrors).toMatchObject([
      { code: 'INVALID', field: ['input', 'values', ...field] },
    ]);
  });

  it('refuses a collection that does not exist', async () => {
    expect((await save({ maxRungs: 3 }, 'Nowhere')).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);
  });
});
