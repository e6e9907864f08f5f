import { addScenario } from './support/catalog.ts';
import { postedPrice, yesterday } from './support/selling.ts';
import { expect, test } from './support/test.ts';

test.use({ settings: { RUNGS_REQUIRE_APPROVAL: 'true' } });

test('one person asks, and another approves from the overview', async ({ page, stack, become }) => {
  await addScenario(stack, 'APPROVE', { startsAt: yesterday() });
  await become('MERCHANDISER');
  await page.goto('/live/?sku=APPROVE');
  await page.getByRole('button', { name: 'Publish: version 1' }).click();
  await page.getByRole('button', { name: 'Ask for approval' }).click();
  await expect(page.getByRole('button', { name: /^Withdraw/ })).toBeVisible();
  await expect(page.getByRole('button', { name: /^Approve/ })).toHaveCount(0);
  expect(await postedPrice(stack, 'APPROVE')).toBe('100.00');

  await become('ADMIN');
  await page.goto('/');
  await page.getByRole('button', { name: /^Approve/ }).click();
  await expect(page.getByRole('dialog')).toContainText('from $100.00 to');
  await page.getByRole('button', { name: 'Approve and publish' }).click();
  await expect(page.getByText('Awaiting approval')).toHaveCount(0);
  expect(await postedPrice(stack, 'APPROVE')).not.toBe('100.00');
});
