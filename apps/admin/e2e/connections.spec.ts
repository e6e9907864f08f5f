import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { addScenario } from './support/catalog.ts';
import { postedPrice, publishLatest, yesterday } from './support/selling.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test.use({ settings: { RUNGS_CONNECTIONS_ALLOW_PRIVATE: 'true' } });

async function startShop() {
  const child = fork('src/connections/testing/shopify/main.ts', {
    cwd: path.resolve(import.meta.dirname, '../../api'),
    execArgv: ['--conditions=rungs-source', '--import=tsx'],
  });
  await once(child, 'message');
  const call = async (...message: unknown[]) => (child.send(message), (await once(child, 'message'))[0]);
  return { call, stop: () => child.kill() };
}

test('an admin connects a shop, watches, reviews and writes, and settles an edited price', async ({
  page,
  stack,
}) => {
  const shop = await startShop();
  const dialog = page.getByRole('dialog');
  const press = (name: string, within = page.getByRole('main')) =>
    within.getByRole('button', { name, exact: true }).click();
  try {
    await shop.call('addProduct', { skus: ['COAT'], handle: 'Wool coat', price: 100, stock: 40 });
    const { shopify } = await shop.call('access');
    await page.goto('/connections/');
    await press('Connect a shop');
    await dialog.getByText('Shopify', { exact: true }).click();
    await expect(dialog).toContainText('not been tried on a live store');
    await dialog.getByLabel('Store').fill(shopify.shop);
    await dialog.getByLabel('Client id').fill(shopify.clientId);
    await dialog.getByLabel('Client secret').fill('not the secret');
    await press('Connect', dialog);
    await expect(dialog.getByLabel('Client secret')).toHaveAttribute('aria-invalid', 'true');
    await expectAccessible(page);
    await dialog.getByLabel('Client secret').fill(shopify.clientSecret);
    await press('Connect', dialog);
    await press('Settings: Web shop');
    await dialog.getByLabel('looks for orders').fill('1');
    await press('Save', dialog);
    await expect(page.getByText('In step')).toBeVisible();

    await publishLatest(stack, await addScenario(stack, 'COAT', { startsAt: yesterday() }));
    // Shopify dates orders to the second, and one in the second of the first reading would be history.
    await sleep(1000);
    await shop.call('buy', 'COAT', 2);
    await expect(page.getByRole('region', { name: /would have posted/ })).toContainText('$100.00');
    expect(await shop.call('priceOf', 'COAT')).toBe(100);

    const posted = await postedPrice(stack, 'COAT');
    await press('Review and write prices');
    await expect(dialog.getByRole('row', { name: /COAT/ })).toContainText(posted);
    await press('Start writing prices', dialog);
    await expect.poll(() => shop.call('priceOf', 'COAT')).toBe(Number(posted));

    await shop.call('setPrice', 'COAT', 55);
    await press('Sync now');
    await expect(page.getByRole('region', { name: /Prices changed in/ })).toContainText('$55.00');
    await expectAccessible(page);
    await press('Use Rungs’ price: COAT');
    await expect.poll(() => shop.call('priceOf', 'COAT')).toBeGreaterThanOrEqual(Number(posted));

    await shop.call('revokeKeys');
    await expect(page.getByRole('alert').filter({ hasText: 'does not accept' })).toBeVisible();
    await press('Stop all writing');
    await expect(page.getByRole('group', { name: 'Prices', exact: true })).toContainText('Watching');
    await page.goto('/');
    await expect(page.getByText('Web shop needs your attention')).toBeVisible();
  } finally {
    shop.stop();
  }
});
