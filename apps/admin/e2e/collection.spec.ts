import type { Locator } from '@playwright/test';
import { postedPrice, sell } from './support/selling.ts';
import { expect, expectAccessible, test } from './support/test.ts';

// The report is of the whole shop, so this journey has one to itself.
test.use({ settings: { RUNGS_TIME_ZONE: 'UTC' } });

const SIZES = ['S', 'M', 'L'];
const STYLES = [
  { code: 'CREW', title: 'Crew knit', price: 70, weekly: 5 },
  { code: 'ROLL', title: 'Roll neck', price: 89, weekly: 4 },
  { code: 'CARDI', title: 'Cardigan', price: 120, weekly: 3 },
  { code: 'VEST', title: 'New vest', price: 49.99, weekly: 0 },
];

const CATALOG = [
  'SKU,Title,Style,Size,Collection,Price,Cost,Stock',
  ...STYLES.flatMap(({ code, title, price }) =>
    SIZES.map((size) => `${code}-${size},${title},${code},${size},Knitwear,${price},25,30`),
  ),
  'MUG,Mug,,,Home,12,4,50',
];

const SALES = [
  'SKU,Week,Price,Units',
  ...STYLES.filter(({ weekly }) => weekly > 0).flatMap(({ code, price, weekly }) =>
    SIZES.flatMap((size, place) =>
      Array.from({ length: 12 }, (_, week) => {
        const share = [1, 1, 0.9, 0.8][week % 4]!;
        const date = new Date(Date.now() - (13 - week) * 7 * 86_400_000).toISOString().slice(0, 10);
        const units = Math.round(weekly * share ** -2.5) + ((week + place) % 3) - 1;
        return `${code}-${size},${date},${(price * share).toFixed(2)},${units}`;
      }),
    ),
  ),
];

test('from two files to a published, selling and reported collection', async ({ page, stack }) => {
  let clicks = 0;
  const click = (target: Locator) => (clicks++, target.click());
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const choose = (lines: string[]) => {
    clicks++;
    const file = { name: 'export.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) };
    return page.getByLabel('File to import').setInputFiles(file);
  };

  await page.goto('/');
  await click(page.getByRole('link', { name: 'Import', exact: true }));
  await choose(CATALOG);
  await click(button(/^Import \d+ rows/));
  await click(button('Import sales history'));
  await choose(SALES);
  await click(button(/^Import \d+ rows/));
  await expect(page.getByText('The file is imported')).toBeVisible();

  await click(page.getByRole('link', { name: 'Plans', exact: true }));
  await click(button('Plan a collection'));
  await click(page.getByRole('dialog').getByPlaceholder('Every product'));
  await click(page.getByRole('option', { name: 'Knitwear' }));
  await click(button('Work out prices'));

  const table = page.getByRole('table', { name: 'Prices to review' });
  await expect(table.getByRole('row')).toHaveCount(1 + STYLES.length, { timeout: 60_000 });
  await expect(page.getByRole('group', { name: 'Estimated gain over list' })).toContainText(/\$.* to .*\$/);
  await expectAccessible(page);
  const opensAt = await table
    .getByRole('row', { name: /Crew knit/ })
    .locator('b')
    .innerText();
  expect(await postedPrice(stack, 'CREW-S')).toBe('70.00');

  await click(page.getByLabel('Select Cardigan'));
  await expect(page.getByRole('group', { name: 'Ticked' })).toContainText('3 styles');
  await click(button('Publish'));
  await expect(page.getByRole('dialog')).toContainText(/by up to \d+%/);
  await click(page.getByRole('dialog').getByRole('button', { name: 'Publish' }));
  await expect(page.getByText('Published: 3', { exact: true })).toBeVisible();
  expect(clicks).toBeLessThanOrEqual(15);

  for (const size of SIZES) expect(`$${await postedPrice(stack, `CREW-${size}`)}`).toBe(opensAt);
  expect(await postedPrice(stack, 'CARDI-M')).toBe('120.00');
  await sell(stack, 'CREW-M', 20);
  await sell(stack, 'ROLL-S', 2);

  await page.getByRole('link', { name: 'Trading report' }).click();
  await expect(page.getByRole('group', { name: 'Units', exact: true })).toContainText('22');
  await expect(page.getByRole('img', { name: /^Revenue against plan/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('table', { name: 'Best sellers' }).getByRole('link', { name: 'Crew knit' }).click();
  await expect(page.getByRole('group', { name: 'Units', exact: true })).toContainText('20');
  await button('Export').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'By style (CSV)' }).click();
  const csv = Buffer.concat(await (await (await download).createReadStream()).toArray()).toString();
  expect(csv.trim().split('\n').slice(1)).toEqual([expect.stringMatching(/^CREW,Crew knit,USD,20,/)]);

  await page.getByRole('link', { name: 'Plans', exact: true }).click();
  await button('Set rules').click();
  await page.getByLabel('At most under list').fill('20');
  await page.getByLabel('Price endings').fill('9');
  await button('Save rules').click();
  await expect(page.getByRole('table', { name: 'Saved rules' })).toContainText(
    'At most 20% under list, ending in 9.00',
  );

  await page.getByRole('link', { name: 'Knitwear' }).click();
  await button('Roll back').click();
  await page.getByLabel('Reason').fill('Wrong dates');
  await page.getByRole('dialog').getByRole('button', { name: 'Roll back' }).click();
  await expect(page.getByText('Rolled back: 3')).toBeVisible();
  expect(await postedPrice(stack, 'CREW-L')).toBe('70.00');
});
