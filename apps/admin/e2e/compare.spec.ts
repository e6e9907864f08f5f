import { addScenario } from './support/catalog.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const CALENDAR = [
  { fromDay: 0, price: '120.00' },
  { fromDay: 35, price: '70.00' },
];

test('a markdown plan fails the check, is compared, and gives way to a published ladder', async ({
  page,
  stack,
}) => {
  await page.goto(
    `/scenario/?id=${await addScenario(stack, 'MARKDOWN', { policy: { kind: 'CALENDAR', calendar: CALENDAR } })}`,
  );
  await expect(page.getByText('Shoppers gain up to $50.00 by waiting', { exact: true })).toBeVisible();
  await expect(page.getByText(/markdown to \$70.00 on Apr 5/)).toBeVisible();
  await expect(page.getByRole('figure', { name: 'Price by date' }).getByText('Shoppers wait')).toBeVisible();
  await expect(page.getByText(/this plan earns about \$[\d,]+, \$[\d,]+ less/)).toBeVisible();
  await expectAccessible(page);

  await page.getByText('Compare', { exact: true }).click();
  const plans = page.getByRole('region', { name: 'Side by side' });
  await expect(plans.getByRole('heading', { level: 3 })).toHaveText([
    'Markdown calendar',
    'One fixed price',
    'The paper’s ladder',
    'Recommended',
  ]);
  const waited = (plan: string) => plans.getByRole('group', { name: plan }).getByRole('definition').last();
  await expect(waited('Markdown calendar')).not.toHaveText('0%');
  await expect(waited('Recommended')).toHaveText('0%');
  await page.getByRole('slider', { name: 'Share of shoppers who wait' }).press('Home');
  await expect(waited('Markdown calendar')).toHaveText('0%');
  await expect(page).toHaveURL(/waiting=0/);
  await expect(page.getByRole('img', { name: /^Revenue as more shoppers wait/ })).toBeVisible();
  await expect(page.getByText(/If 25% fewer shoppers come, this plan earns \$/)).toBeVisible();
  await expectAccessible(page);

  await page.goBack();
  await page.getByRole('button', { name: 'Switch to the plan nobody waits for' }).click();
  await expect(page.getByText('No shopper gains by waiting', { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Save and publish' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Publish/ })
    .click();
  await expect(page).toHaveURL(/\/live\//);
  expect(await stack.api('{ product(sku: "MARKDOWN") { liveLadder { version robust } } }')).toEqual({
    liveLadder: { version: 2, robust: true },
  });
});
