import { addScenario, MARKET } from './support/catalog.ts';
import { postedPrice, publishLatest } from './support/selling.ts';
import type { Stack } from './support/stack.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const DOUBTFUL = { ...MARKET, uncertainty: { traffic: 0.5, willingnessToPay: 0.15 } };
const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();

/** A season that is three weeks old, with a sale at the list price on each of `days`. */
async function running(stack: Stack, sku: string, days: number[]) {
  const scenarioId = await addScenario(stack, sku, { startsAt: daysAgo(21), market: DOUBTFUL });
  for (const [index, day] of days.entries()) {
    const at = daysAgo(21 - day);
    const lines = [{ sku, quantity: 1, unitPrice: '100.00' }];
    await stack.api(
      'mutation ($input: OrderRecordInput!) { orderRecord(input: $input) { userErrors { message } } }',
      {
        input: { source: 'shop', externalId: `${sku} ${index}`, placedAt: at, updatedAt: at, lines },
      },
    );
  }
  await publishLatest(stack, scenarioId);
}

test('returns, sizes and a conditional markdown are planned and compared', async ({ page, stack }) => {
  const id = await addScenario(stack, 'RETURNED', { market: DOUBTFUL });
  await page.goto(`/scenario/?id=${id}`);
  const revenue = page.getByRole('group', { name: 'Expected revenue' });
  await expect(revenue).toContainText('$');
  const before = await revenue.innerText();

  await page.getByLabel('Units that come back').fill('99');
  await expect(page.getByText(/^The share of units that come back must/).first()).toBeVisible();
  await page.getByLabel('Units that come back').fill('30');
  await page.getByRole('button', { name: 'Split the stock into sizes' }).click();
  await page.getByLabel('Units of size 1').fill('10');
  await expect(page.getByLabel('Stock to sell')).toHaveValue('30');
  await expect(revenue).not.toHaveText(before, { useInnerText: true });
  await expect(page.getByText('Rough', { exact: true })).toBeHidden();
  await expectAccessible(page);

  await page.getByText('Compare', { exact: true }).click();
  await expect(page.getByLabel('Share sold under which markdown 1 applies')).toHaveValue('50');
  await expect(page.getByRole('img', { name: /^Revenue as more shoppers wait/ })).toBeVisible({
    timeout: 60_000,
  });
  await page.getByRole('button', { name: 'Use this plan: Markdown calendar' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  const stored =
    'query ($id: ID!) { scenario(id: $id) { market { returns { share } } policy { calendar { ifSoldBelow } } } }';
  await expect
    .poll(() => stack.api(stored, { id }))
    .toEqual({
      market: { returns: { share: 0.3 } },
      policy: { calendar: [{ ifSoldBelow: null }, { ifSoldBelow: 0.5 }, { ifSoldBelow: 0.75 }] },
    });
});

test('a slow seller is told in words, and a cut is offered but left to the merchandiser', async ({
  page,
  stack,
}) => {
  await running(stack, 'SLOW', [2, 9, 15, 19]);
  const price = await postedPrice(stack, 'SLOW');
  await page.goto('/live/?sku=SLOW');
  await expect(page.getByText(/^Selling at about \d+% of your forecast/)).toBeVisible();
  const choice = page.getByRole('region', { name: 'Hold or cut?' });
  await expect(choice.getByRole('group', { name: `Hold at $${price}` })).toContainText('left over');
  await expectAccessible(page);
  await choice.getByRole('button', { name: 'Review the cut' }).click();
  await expect(page.getByRole('dialog').getByRole('textbox', { name: /reason/i })).toBeVisible();
  expect(await postedPrice(stack, 'SLOW')).toBe(price);

  await running(
    stack,
    'QUICK',
    Array.from({ length: 34 }, (_, sale) => 0.6 * sale + 0.1),
  );
  await page.goto('/live/?sku=QUICK');
  await expect(page.getByText(/^Selling at about 1\.\d times your forecast/)).toBeVisible();
  await expect(choice).toBeHidden();
});
