import { addProduct } from './support/catalog.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('sizes are put in a style and a collection, and planned as one', async ({ page, stack }) => {
  for (const [size, stock] of Object.entries({ S: 10, M: 20, L: 30 })) {
    await addProduct(stack, `FLEECE-${size}`, { title: `Fleece ${size}`, size, stock, vendor: 'Fell' });
  }
  const rows = page.locator('tbody tr');
  const group = async (action: string) => {
    await page.getByLabel('Select all on this page').check();
    await page.getByRole('button', { name: 'Group' }).click();
    await page.getByRole('menuitem', { name: action }).click();
  };
  await page.goto('/products/');
  await page.getByRole('combobox', { name: 'Vendor' }).click();
  await page.getByRole('option', { name: 'Fell' }).click();
  await expect(rows).toHaveCount(3);
  await group('Put in one style');
  await page.getByLabel('Style code').fill('FLEECE');
  await page.getByLabel('Style title').fill('Hill fleece');
  await page.getByRole('button', { name: 'Share one price' }).click();
  await expect(rows).toHaveText([/Hill fleece.*3 sizes.*60/]);
  await group('Add to a collection');
  await page.getByRole('dialog').getByRole('combobox', { name: 'Collection' }).fill('Outdoors');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByText('Added to the collection')).toBeVisible();
  await page.goto('/products/?collection=Outdoors&sizes=each');
  await expect(rows).toHaveCount(3);
  await expectAccessible(page);

  await stack.api(
    'mutation { saleRecord(input: { sku: "FLEECE-M", quantity: 12, idempotencyKey: "fleece" }) { userErrors { message } } }',
  );
  await page.getByRole('link', { name: 'Fleece L' }).click();
  await expect(page.getByRole('row', { name: /FLEECE-M/ })).toContainText('First to go');
  await page.getByRole('button', { name: 'Edit' }).click();
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'List price' }).fill('90');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Product saved')).toBeVisible();
  await page.getByRole('link', { name: 'New scenario' }).click();
  await expect(page.getByText('Style FLEECE · 48 units')).toBeVisible();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).toHaveURL(/id=/);
  expect(
    await stack.api(
      '{ product(sku: "FLEECE-S") { listPrice currentScenario { market { sizes { stock } } } } }',
    ),
  ).toEqual({
    listPrice: '90.00',
    currentScenario: { market: { sizes: [{ stock: 10 }, { stock: 8 }, { stock: 30 }] } },
  });
});
