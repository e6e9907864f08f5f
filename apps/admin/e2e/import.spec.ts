import type { Page } from '@playwright/test';
import { addProduct, addScenario } from './support/catalog.ts';
import { publishLatest, sell, yesterday } from './support/selling.ts';
import { expect, expectAccessible, test } from './support/test.ts';

async function choose(page: Page, kind: string, lines: string[]) {
  await page.goto(`/import/?kind=${kind}`);
  await page
    .getByLabel('File to import')
    .setInputFiles({ name: 'export.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });
}

test('a question is asked once, with values from the file, and can be asked again', async ({
  page,
  stack,
}) => {
  await addProduct(stack, 'ASK-ONCE');
  const file = (week: string) => ['Week,SKU,Ticket price,Markdown,Units', `${week},ASK-ONCE,80,25,10`];
  await choose(page, 'sales', file('2026-03-02'));
  await expect(page.getByText('with values such as 25')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('columns.');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'A percentage off the price' }).click();
  await page.getByRole('button', { name: 'Import 1 row' }).click();
  await expect(page.getByText('The file is imported')).toBeVisible();

  await choose(page, 'sales', file('2026-03-09'));
  await expect(page.getByRole('table', { name: 'Preview' })).toContainText('$60.00');
  await page.getByRole('button', { name: 'Ask me again' }).click();
  await page.getByRole('button', { name: 'An amount off each unit' }).click();
  await expect(page.getByRole('table', { name: 'Preview' })).toContainText('$55.00');
});

test('a preview adds up locations, and warns of a live price that the count would raise', async ({
  page,
  stack,
}) => {
  await addProduct(stack, 'MISCOUNT');
  await publishLatest(stack, await addScenario(stack, 'MISCOUNT', { startsAt: yesterday() }));
  await sell(stack, 'MISCOUNT', 1);
  await choose(page, 'catalog', ['SKU,Stock Leeds,Stock York,Brand,Collection', 'MISCOUNT,1,2,Acme,Winter']);
  await expect(page.getByLabel('Stock', { exact: true })).toContainText('The sum of 2 locations');
  await expect(page.getByText('This file would raise live prices')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Prices that would move' })).toContainText('Stays up');
});
