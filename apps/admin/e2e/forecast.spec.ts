import { addProduct, addSales } from './support/catalog.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('typed estimates start wide, and reopen as they were typed', async ({ page, stack }) => {
  await addProduct(stack, 'TYPED');
  await page.goto('/scenario/?sku=TYPED');
  await expect(page.getByLabel('How sure are you?')).toHaveValue('guess');
  await page.getByRole('button', { name: 'Use sales history instead' }).click();
  await expect(page.getByText('has no sales history')).toBeVisible();
  await expect(page.getByText('This curve is a guess')).toBeVisible();

  const typed = {
    'Units a week, estimate 1': '13',
    'Price, estimate 1': '87.50',
    'Units a week, estimate 2': '4.5',
    'Price, estimate 2': '133.00',
  };
  for (const [label, text] of Object.entries(typed)) await page.getByLabel(label).fill(text);
  await page.getByLabel('How sure are you?').selectOption('fair');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).toHaveURL(/id=/);
  await page.reload();
  for (const [label, text] of Object.entries(typed)) await expect(page.getByLabel(label)).toHaveValue(text);
  await expect(page.getByLabel('How sure are you?')).toHaveValue('fair');
});

test('sales imported meanwhile replace the guess, and a new product sells like them', async ({
  page,
  stack,
}) => {
  await addProduct(stack, 'MODEL');
  await addProduct(stack, 'UNSOLD');
  await page.goto('/scenario/?sku=MODEL');
  await expect(page.getByText('This curve is a guess')).toBeVisible();
  await addSales(stack, page, ['MODEL']);
  await page.getByRole('button', { name: 'Use sales history instead' }).click();
  await expect(page.getByText('Fitted to sales', { exact: true })).toBeVisible();
  await expect(page.getByLabel('Highest price')).toHaveValue(/^150/);

  await page.goto('/scenario/?sku=UNSOLD');
  await page.getByText('From sales', { exact: true }).click();
  await page.getByLabel('Without sales of its own').selectOption('like');
  await page.getByLabel('Its style code or SKU').fill('MODEL');
  await page.getByRole('button', { name: 'Forecast it that way' }).click();
  await expect(page.getByText('Sells like MODEL, at its own list price.')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).toHaveURL(/id=/);
  const { currentScenario } = await stack.api(
    '{ product(sku: "UNSOLD") { currentScenario { curveOrigin { source } } } }',
  );
  expect(currentScenario.curveOrigin.source).toBe('LIKE_ANOTHER');
});
