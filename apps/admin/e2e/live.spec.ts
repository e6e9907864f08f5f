import { addScenario } from './support/catalog.ts';
import { dollars, postedPrice, publishLatest, sell, yesterday } from './support/selling.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('a recompute is published, a restock keeps the price, and a rollback that cuts it needs a reason', async ({
  page,
  stack,
  become,
}) => {
  await publishLatest(
    stack,
    await addScenario(stack, 'ROLLBACK', { startsAt: yesterday(), policy: { kind: 'FIXED' } }),
  );
  const first = await postedPrice(stack, 'ROLLBACK');
  await sell(stack, 'ROLLBACK', 25);
  await page.goto('/live/?sku=ROLLBACK');
  const dialog = page.getByRole('dialog');

  await page.getByRole('button', { name: 'Recompute from now' }).click();
  await expect(dialog).toContainText(`from ${dollars(first)} to`);
  await dialog.getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByRole('row', { name: /^Version 2 Live/ })).toContainText('Stock: 40 → 15');
  const second = await postedPrice(stack, 'ROLLBACK');

  await page.getByRole('tab', { name: 'Stock' }).click();
  await page.getByRole('button', { name: 'Adjust stock' }).click();
  await dialog.getByLabel('Units').fill('30');
  await dialog.getByLabel('Reason').fill('Second delivery');
  await dialog.getByRole('button', { name: 'Adjust' }).click();
  await expect(page.getByRole('group', { name: 'Stock on hand' })).toContainText('45');
  await expect(page.getByRole('group', { name: 'Posted price' })).toContainText(dollars(second));

  await page.getByRole('tab', { name: 'Versions' }).click();
  await page.getByRole('button', { name: 'Roll back: version 1' }).click();
  await expect(dialog).toContainText(/falls by/);
  await expect(dialog).toContainText(`from ${dollars(second)} to ${dollars(first)}`);
  await expect(dialog.getByRole('button', { name: 'Roll back anyway' })).toBeDisabled();
  await dialog.getByLabel('Reason').fill('Back to the plan');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Roll back anyway' }).click();
  await page.getByRole('tab', { name: 'Publications' }).click();
  await expect(page.getByRole('row', { name: /Override/ })).toContainText('Back to the plan');
  expect(await postedPrice(stack, 'ROLLBACK')).toBe(first);

  await page.getByRole('tab', { name: 'Simulations' }).click();
  await page.getByRole('button', { name: 'New simulation' }).click();
  await dialog.getByLabel('Shoppers ready to wait').fill('100');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: /^1,000 seasons, 100% ready to wait/ })).toContainText(
    /0%\$[\d,]+±/,
  );
  await expectAccessible(page);

  await become('VIEWER');
  await page.goto('/live/?sku=ROLLBACK');
  await expect(page.getByRole('row', { name: /^Version 2/ })).toBeVisible();
  await expect(page.getByRole('button', { name: /Publish|Roll back|Recompute|Close season/ })).toHaveCount(0);
});
