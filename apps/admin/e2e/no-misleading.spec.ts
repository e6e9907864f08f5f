import { addProduct, addScenario } from './support/catalog.ts';
import { publishLatest, sell, yesterday } from './support/selling.ts';
import type { Stack } from './support/stack.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const mutate = (stack: Stack, name: string, input: object, selection = '') =>
  stack.api(
    `mutation ($input: ${name[0]!.toUpperCase()}${name.slice(1)}Input!) { ${name}(input: $input) { ${selection} userErrors { message } } }`,
    { input },
  );
const MARKDOWN = {
  kind: 'CALENDAR',
  calendar: [
    { fromDay: 0, price: '200.00' },
    { fromDay: 20, price: '60.00' },
  ],
};

test('a version that was never published is not shown as live, nor offered as a rollback', async ({
  page,
  stack,
}) => {
  const scenarioId = await addScenario(stack, 'DRAFTED', {
    startsAt: yesterday(),
    policy: { kind: 'FIXED' },
  });
  await mutate(stack, 'ladderRecompute', { scenarioId });
  await publishLatest(stack, scenarioId);
  const { latestLadder: live } = await stack.api(
    'query ($id: ID!) { scenario(id: $id) { latestLadder { expectedRevenue } } }',
    { id: scenarioId },
  );
  await sell(stack, 'DRAFTED', 25);
  await mutate(stack, 'scenarioUpdate', { scenarioId, revision: 1, policy: MARKDOWN });

  await page.goto('/live/?sku=DRAFTED');
  await page.getByRole('button', { name: 'Recompute from now' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Publish: version 1' })).toBeVisible();

  await page.goto('/products/?search=DRAFTED');
  const row = page.getByRole('row', { name: /DRAFTED/ });
  await expect(row).toContainText('Version 3 is not live');
  await expect(row).toContainText('A draft rewards waiting');
  await expect(row).toContainText(Math.round(live.expectedRevenue).toLocaleString('en'));
});

test('on a phone the verdict stands by Publish, which repeats the warnings and asks for a count', async ({
  page,
  stack,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await addProduct(stack, 'UNCOUNTED', { stock: null });
  await page.goto('/scenario/?sku=UNCOUNTED');
  await expect(page.getByText('No shopper gains by waiting', { exact: true })).toBeInViewport();
  await page.getByRole('button', { name: 'Save and publish' }).click();

  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Demand does not come from this product’s own sales.');
  await expect(dialog.getByRole('button', { name: 'Publish' })).toBeDisabled();
  await dialog.getByLabel('Units on hand').fill('30');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Save the count' }).click();
  await expect(dialog).toContainText('but the stock on hand is 30');
  await expect(dialog.getByRole('button', { name: 'Publish' })).toBeEnabled();
});

test('a job in which most items fail says so, and lists them all', async ({ page, stack }) => {
  const scenarioIds = [await addScenario(stack, 'PARTLY-0', { policy: { kind: 'FIXED' } })];
  for (let index = 1; index <= 7; index++)
    scenarioIds.push(await addScenario(stack, `PARTLY-${index}`, { policy: MARKDOWN }));
  const { job } = await mutate(stack, 'ladderBulkPublish', { scenarioIds }, 'job { id }');
  await page.goto(`/settings/?view=jobs&job=${job.id}&only=failed`);
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Partly failed');
  await expect(dialog.getByRole('row', { name: /PARTLY/ })).toHaveCount(7);
});

test('an admin sets the time zone, and a season keeps its dates when the clocks change', async ({
  page,
  stack,
}) => {
  await page.goto('/settings/?view=shop');
  await page.getByLabel('Time zone').selectOption('Europe/Berlin');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Save settings' }).click()]);
  try {
    const id = await addScenario(stack, 'BERLIN', { startsAt: '2100-05-31T22:00:00Z', policy: MARKDOWN });
    await page.goto(`/scenario/?id=${id}`);
    await page.getByLabel('Season starts').fill('2100-10-15');
    await page.getByLabel('Season length').fill('28');
    await expect(page.getByLabel('Season ends')).toHaveValue('2100-11-12');
    await expect(page.getByLabel('Date of markdown 1')).toHaveValue('2100-11-04');
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(page.getByText('Version 2 saved')).toBeVisible();
    expect(
      await stack.api('query ($id: ID!) { scenario(id: $id) { endsAt policy { calendar { fromDay } } } }', {
        id,
      }),
    ).toEqual({
      endsAt: '2100-11-11T23:00:00.000Z',
      policy: { calendar: [{ fromDay: 0 }, { fromDay: 20 + 1 / 24 }] },
    });
    await page.reload();
    await expect(page.getByLabel('Season length')).toHaveValue('28');
  } finally {
    await mutate(stack, 'shopUpdate', { timeZone: null });
  }
});
