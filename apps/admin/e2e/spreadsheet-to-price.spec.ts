import type { Page } from '@playwright/test';
import { addProduct } from './support/catalog.ts';
import { dollars, postedPrice, sell, yesterday } from './support/selling.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const choose = (page: Page, lines: string[]) =>
  page
    .getByLabel('File to import')
    .setInputFiles({ name: 'export.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\r\n')) });

const WEEKS = Array.from({ length: 30 }, (_, week) => {
  const price = [100, 80, 120, 90, 110][week % 5]!;
  const date = new Date(Date.UTC(2026, 0, 5 + 7 * week)).toLocaleDateString('de-DE', { timeZone: 'UTC' });
  return `JOURNEY;${date};${price},00;${Math.round(12 * Math.exp((100 - price) / 30)) + (week % 3) - 1}`;
});

test('from two spreadsheets to a fitted, compared and published ladder, whose price moves as it sells', async ({
  page,
  stack,
}) => {
  await page.goto('/import/');
  await choose(page, [
    'Autumn range',
    '',
    'Article number;Name;Price;Stock',
    'JOURNEY;<b>Rain & "shine"</b>;79,50;70',
  ]);
  await expect(page.getByRole('table', { name: 'Preview' })).toContainText('<b>Rain & "shine"</b>70$79.50');
  await page.getByRole('button', { name: 'Import 1 row' }).click();
  await page.getByRole('button', { name: 'Import sales history' }).click();
  await choose(page, ['SKU;Week;Price;Units', ...WEEKS]);
  await page.getByRole('button', { name: 'Import 30 rows' }).click();
  await expect(page.getByText('The file is imported')).toBeVisible();

  await page.goto('/product/?sku=JOURNEY');
  await page.getByRole('button', { name: 'Fit to sales history' }).click();
  await expect(page.getByText('Likely range of the fit')).toBeVisible();
  await page.getByRole('link', { name: 'New scenario' }).first().click();
  await page.getByLabel('Season starts').fill(yesterday().slice(0, 10));
  await page.getByText('Compare', { exact: true }).click();
  await expect(page.getByRole('group', { name: 'Recommended' })).toContainText('$');
  await page.getByRole('button', { name: 'Save and publish' }).click();
  await expect(page.getByRole('dialog')).toContainText(
    /The posted price rises by \$[\d.]+, from \$79\.50 to/,
  );
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Publish' }).click();

  await expect(page.getByRole('heading', { name: 'Live season' })).toBeVisible();
  const shown = page.getByRole('group', { name: 'Posted price' });
  const opening = await postedPrice(stack, 'JOURNEY');
  await expect(shown).toContainText(dollars(opening));
  await sell(stack, 'JOURNEY', 30);
  const raised = await postedPrice(stack, 'JOURNEY');
  expect(Number(raised)).toBeGreaterThan(Number(opening));
  await expect(shown).toContainText(dollars(raised));
  await expect(page.getByText('Ahead of pace')).toBeVisible();
  await expect(page.getByRole('img', { name: /^Units sold/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Trading report' }).click();
  await expect(page.getByRole('table', { name: 'Best sellers' })).toContainText('<b>Rain & "shine"</b>');

  await page.goto('/product/?sku=JOURNEY');
  await page.getByRole('button', { name: /^Delete imported sales/ }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete imported sales' }).click();
  await expect(page.getByText('Imported sales deleted')).toBeVisible();
  expect(
    await stack.api('mutation { importedSalesDelete(input: { sku: "JOURNEY" }) { deletedRows } }'),
  ).toEqual({ deletedRows: 0 });
});

test('an ambiguous file with a bad row is settled, and only its good rows are stored', async ({
  page,
  stack,
}) => {
  await addProduct(stack, 'DOUBT');
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/import/?kind=sales');
  const csv =
    'sku,date,price,quantity\nDOUBT,01/02/2026,10.00,3\nDOUBT,03/02/2026,ten,1\nDOUBT,04/02/2026,12.00,2\n';
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'sales.csv'));
    return transfer;
  }, csv);
  await page.getByText('Drop a CSV or Excel file here').dispatchEvent('drop', { dataTransfer });

  await page.getByRole('button', { name: /^The day comes first/ }).click();
  await expect(page.getByRole('table', { name: 'Problems' }).getByRole('row').last()).toContainText(
    /^3price.*"ten"/,
  );
  await expect(page.getByRole('table', { name: 'Preview' })).toContainText('2026-02-04');
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await expectAccessible(page);
  await page.getByLabel('Import the good rows').check();
  await page.getByRole('button', { name: 'Import 2 rows' }).click();
  await expect(page.getByText('The file is imported')).toBeVisible();
  await expect(page.getByRole('group', { name: 'New rows' })).toHaveText('New rows2');
});
