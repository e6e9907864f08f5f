import { addProduct, addSales } from './support/catalog.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('the list searches, sorts and pages by its address, in under 300 kB of script', async ({
  page,
  stack,
}) => {
  const markup = '<img src=x onerror=alert(1)> & "co"';
  for (let index = 1; index <= 52; index++) {
    await addProduct(stack, `PAGE-${String(index).padStart(2, '0')}`, {
      stock: index - 1,
      ...(index === 52 && { title: markup }),
    });
  }
  const scripts: Promise<number>[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script')
      scripts.push(
        response
          .request()
          .sizes()
          .then(({ responseBodySize }) => responseBodySize),
      );
  });
  await page.goto('/products/', { waitUntil: 'networkidle' });
  const bytes = (await Promise.all(scripts)).reduce((sum, size) => sum + size, 0);
  console.log(`The product list loads ${Math.round(bytes / 1000)} kB of script over the wire.`);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(300_000);
  page.removeAllListeners('response');

  const rows = page.locator('tbody tr');
  await page.getByLabel('Search products').fill('page-');
  await expect(page).toHaveURL(/search=page-/);
  await expect(page.getByText('52 products')).toBeVisible();
  await page.getByRole('button', { name: 'Next' }).click();
  await page.reload();
  await expect(rows).toHaveText([/PAGE-51/, /PAGE-52/]);
  await expect(page.getByRole('link', { name: markup })).toBeVisible();
  await page.getByRole('button', { name: 'Previous' }).click();
  await expect(rows).toHaveCount(50);

  await page.getByRole('button', { name: 'Stock' }).click();
  await page.getByRole('button', { name: 'Stock' }).click();
  await expect(rows.first()).toContainText('PAGE-52');
  await page.getByLabel('Filter').selectOption('Sold out');
  await expect(rows).toHaveText([/PAGE-01/]);

  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Catalogue (CSV)' }).click();
  expect(await (await download).failure()).toBeNull();
});

test('several products are planned, recomputed, reviewed and published', async ({ page, stack }) => {
  const skus = ['BULK-A', 'BULK-B', 'BULK-UNSOLD'];
  for (const sku of skus) await addProduct(stack, sku);
  await addSales(stack, page, skus.slice(0, 2));
  await page.goto('/products/?search=BULK-');

  await page.getByLabel('Select Product BULK-A').check();
  await page.getByLabel('Select Product BULK-B').check();
  await page.getByRole('button', { name: 'Plan a season' }).click();
  await page.getByLabel('Season starts').fill('2100-03-01');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Work out prices' }).click();
  await expect(page.getByText('Not published: 2')).toBeVisible();

  await page.goto('/products/?search=BULK-');
  await expect(page.getByRole('link', { name: 'New season' })).toHaveCount(2);
  await page.getByLabel('Select Product BULK-A').check();
  await page.getByRole('button', { name: 'Recompute' }).click();
  await expect(page.getByText('1 of 1 done')).toBeVisible();

  await page.getByLabel('Select all on this page').check();
  await page.getByRole('button', { name: 'Review and publish' }).click();
  await expect(page.getByRole('row', { name: /BULK-UNSOLD/ })).toContainText('It has no scenario.');
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByText('Published: 2', { exact: true })).toBeVisible();
  const { nodes } = await stack.api('{ products(search: "BULK-") { nodes { liveLadder { version } } } }');
  expect(nodes.map(({ liveLadder }: any) => liveLadder?.version)).toEqual([2, 1, undefined]);
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('a product is created with decimal commas, planned, copied and archived', async ({ page, stack }) => {
    await addProduct(stack, 'TAKEN');
    await page.goto('/products/');
    await page.getByRole('button', { name: 'New product' }).click();
    await page.getByLabel('Title').fill('Regenjacke');
    await page.getByLabel('SKU').fill('TAKEN');
    await page.getByLabel('Stock on hand').fill('30');
    await page.getByLabel('Currency').selectOption('EUR');
    await page.getByLabel('List price').fill('12,505');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('SKU')).toHaveAccessibleDescription(/already has this SKU/);
    await page.getByLabel('SKU').fill('JACKE/1 & 2');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('List price')).toHaveAccessibleDescription(
      /The list price has too many decimals/,
    );
    await page.getByLabel('List price').fill('12,50');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('group', { name: 'List price' })).toContainText(/12,50\s€/);

    await page.getByRole('link', { name: 'New scenario' }).click();
    await expect(page.getByLabel('Stock to sell')).toHaveValue('30');
    await page.getByLabel('Price, estimate 1').fill('12,90');
    await page.getByLabel('Price endings').fill(',90');
    await expect(page.getByRole('group', { name: 'Expected revenue' })).toContainText(/Opens at \d+,90\s€/);
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(page.getByText('Version 1 saved')).toBeVisible();

    await page.getByRole('link', { name: 'Regenjacke' }).click();
    await expect(page.getByText('1 scenario', { exact: true })).toBeVisible();
    await page.getByRole('button', { name: 'Actions for New season' }).click();
    await page.getByRole('menuitem', { name: 'Copy' }).click();
    await expect(page.getByLabel('Price endings')).toHaveValue('.90');
    await page.goBack();
    await page.getByRole('button', { name: 'Actions for New season', exact: true }).click();
    await page.getByRole('menuitem', { name: 'Archive' }).click();
    await expect(page.getByRole('link', { name: 'New season', exact: true })).toBeHidden();
    await page.getByRole('switch', { name: 'Archived' }).click();
    await expect(page.getByRole('link', { name: 'New season', exact: true })).toBeVisible();
  });
});
