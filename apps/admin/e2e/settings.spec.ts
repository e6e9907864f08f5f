import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, expectAccessible, test } from './support/test.ts';

test.use({ settings: { RUNGS_WEBHOOKS_ALLOW_PRIVATE: 'true' } });

test('an admin makes and revokes a key, invites someone, and finds both in the audit log', async ({
  page,
  stack,
}) => {
  const dialog = page.getByRole('dialog');
  await page.goto('/settings/?view=keys');
  await page.getByRole('button', { name: 'New key' }).click();
  await dialog.getByRole('button', { name: 'Create key' }).click();
  await expect(dialog.getByLabel('Name')).toHaveAttribute('aria-invalid', 'true');
  await dialog.getByLabel('Name').fill('Web shop');
  await page.keyboard.press('Enter');
  const key = await dialog.getByRole('textbox', { name: 'API key' }).inputValue();
  await dialog.getByRole('button', { name: 'Done' }).click();
  const statusWithKey = async () => {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
    return (
      await fetch(`${stack.url}/graphql`, {
        method: 'POST',
        headers,
        body: '{"query":"{ prices(skus: []) { sku } }"}',
      })
    ).status;
  };
  expect(await statusWithKey()).toBe(200);
  await page.getByRole('button', { name: 'Revoke: Web shop' }).click();
  await dialog.getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByRole('row', { name: /Web shop/ })).toContainText('Revoked');
  expect(await statusWithKey()).toBe(401);

  await page.getByRole('tab', { name: 'People' }).click();
  await page.getByRole('button', { name: 'Invite someone' }).click();
  await dialog.getByLabel('Email').fill('buyer@shop.example');
  await page.keyboard.press('Enter');
  await expect(dialog.getByLabel('Invitation link')).toHaveValue(/\/invite\/\?token=/);
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('table', { name: 'Open invitations' })).toContainText('buyer@shop.example');
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Audit log' }).click();
  await expect(page.getByRole('table', { name: 'Audit log' })).toContainText('buyer@shop.example');
  await page.getByRole('searchbox').fill('web shop');
  await expect(page.getByText('2 entries')).toBeVisible();
});

test('a webhook is tested, a schedule is added, and a failed job leads from the overview to its cause', async ({
  page,
  stack,
  become,
}) => {
  const receiver = createServer((_request, response) => response.end())
    .listen(0, '127.0.0.1')
    .unref();
  await once(receiver, 'listening');
  const dialog = page.getByRole('dialog');
  await page.goto('/settings/?view=webhooks');
  await page.getByRole('button', { name: 'New webhook' }).click();
  await dialog
    .getByLabel('Address')
    .fill(`http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hook`);
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('textbox', { name: 'Secret' })).toHaveValue(/^whsec_/);
  await dialog.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: /^Send a test/ }).click();
  await expect(page.getByRole('table', { name: 'Deliveries' })).toContainText('Delivered');
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Jobs' }).click();
  await page.getByRole('button', { name: 'New schedule' }).click();
  await dialog.getByRole('button', { name: 'Add schedule' }).click();
  await expect(page.getByRole('table', { name: 'Schedules' })).toContainText('Every night at 03:00');

  await stack.api('mutation { sampleCatalogCreate { userErrors { message } } }');
  await stack.api(
    'mutation { ladderBulkRecompute(input: { scenarioIds: ["gone"] }) { userErrors { message } } }',
  );
  await expect(page.getByRole('table', { name: 'Jobs' })).toContainText('1 failed');
  await become('VIEWER');
  await page.goto('/');
  await expect(page.getByRole('region', { name: 'Plans that reward waiting' })).toContainText('Linen dress');
  await expectAccessible(page);
  await page.getByRole('region', { name: 'Failed jobs' }).getByRole('link').click();
  await expect(dialog.getByRole('table')).toContainText('No scenario has');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tab')).toHaveText(['Account', 'Jobs']);
  await expect(page.getByRole('button', { name: /New schedule|Delete/ })).toHaveCount(0);
  receiver.close();
});
