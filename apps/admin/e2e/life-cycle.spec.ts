import { setTimeout as sleep } from 'node:timers/promises';
import { addScenario } from './support/catalog.ts';
import { dollars, postedPrice, publishLatest, yesterday } from './support/selling.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('a mistyped count is warned of, and its rise is undone with a reason', async ({ page, stack }) => {
  await publishLatest(stack, await addScenario(stack, 'MISCOUNT', { startsAt: yesterday() }));
  const right = await postedPrice(stack, 'MISCOUNT');
  const dialog = page.getByRole('dialog');
  await page.goto('/product/?sku=MISCOUNT');

  await page.getByRole('button', { name: 'Edit' }).click();
  await dialog.getByLabel('Stock on hand').fill('4');
  await expect(dialog).toContainText(`This raises the posted price from ${dollars(right)} to`);
  await expectAccessible(page);
  // The form is opened again before the page has read the new count.
  await page.route('/graphql', async (route) => {
    if (route.request().postData()?.includes('query ProductPage')) await sleep(1000);
    await route.continue();
  });
  await dialog.getByRole('button', { name: 'Save and raise the price' }).click();
  await expect(dialog).toBeHidden();
  await page.getByRole('button', { name: 'Edit' }).click();
  await dialog.getByLabel('Stock on hand').fill('40');
  await dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(dialog).toBeHidden();
  expect(Number(await postedPrice(stack, 'MISCOUNT'))).toBeGreaterThan(1.2 * Number(right));

  await page.getByRole('link', { name: 'Live season' }).click();
  await page.getByRole('button', { name: 'Undo a price rise' }).click();
  await expect(dialog).toContainText('For 40 units on hand');
  await expect(dialog.getByRole('button', { name: 'Lower the price' })).toBeDisabled();
  await dialog.getByLabel('Reason').fill('Counted 4 for 40');
  await dialog.getByRole('button', { name: 'Lower the price' }).click();
  await expect(dialog).toBeHidden();
  expect(Number(await postedPrice(stack, 'MISCOUNT'))).toBeLessThan(1.02 * Number(right));
});

test('a product is renamed, closed, archived and restored', async ({ page, stack }) => {
  await publishLatest(stack, await addScenario(stack, 'OLD-NAME', { startsAt: yesterday() }));
  const dialog = page.getByRole('dialog');
  const more = async (item: string) => {
    await page.getByRole('button', { name: 'More', exact: true }).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await page.goto('/product/?sku=OLD-NAME');
  await more('Change the SKU');
  await dialog.getByLabel('New SKU').fill('NEW-NAME');
  await dialog.getByRole('button', { name: 'Change SKU' }).click();
  await expect(page).toHaveURL(/sku=NEW-NAME/);

  await more('Archive');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toContainText('Close its season first');
  await expectAccessible(page);

  await page.goto('/products/?search=NEW-NAME');
  await page
    .getByRole('row', { name: /NEW-NAME/ })
    .getByRole('checkbox')
    .check();
  await more('Close seasons');
  await dialog.getByRole('button', { name: 'Close seasons' }).click();
  await expect(dialog).toContainText('Nothing was closed');
  await dialog.getByLabel('Also close seasons that have not ended').check();
  await dialog.getByLabel('Reason').fill('Withdrawn by the maker');
  await dialog.getByRole('button', { name: 'Close seasons' }).click();
  await expect(page.getByText('Finished')).toBeVisible();

  await page.goto('/product/?sku=NEW-NAME');
  await more('Archive');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('NEW-NAME is archived')).toBeVisible();
  await page.getByRole('button', { name: 'Restore', exact: true }).first().click();
  await page.getByRole('button', { name: 'Put on sale' }).click();
  await expect(page.getByText('NEW-NAME is off sale')).toBeHidden();
});
