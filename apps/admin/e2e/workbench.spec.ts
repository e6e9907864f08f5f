import type { Page } from '@playwright/test';
import { addProduct, addSales, addScenario, MARKET } from './support/catalog.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const revenueOf = (page: Page) => page.getByRole('group', { name: 'Expected revenue' });
const dollars = (amount: number) => `$${Math.round(amount).toLocaleString('en-US')}`;

async function expectNewResult(page: Page, edit: () => Promise<unknown>) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const before = (await revenueOf(page).textContent())!;
  await edit();
  await expect(revenueOf(page)).not.toHaveText(before);
}

test('a curve is fitted, dragged, nudged and typed, and what is saved is what was shown', async ({
  page,
  stack,
}) => {
  await addProduct(stack, 'CURVE');
  await addSales(stack, page, ['CURVE']);
  await page.goto('/scenario/?sku=CURVE');
  await expect(page.getByText('Likely range of the fit')).toBeVisible();
  await expect(page.getByText('This curve is a guess')).toBeHidden();
  await expect(page.getByLabel('How sure are you?')).toHaveValue('measured');
  await expect(page.getByText(/^Capped at \$/)).toBeVisible();

  const point = page.getByRole('slider', { name: 'Curve point 3' });
  const units = page.getByLabel('Units a week at point 3');
  const fitted = Number(await point.getAttribute('aria-valuenow'));
  await expectNewResult(page, async () => {
    await point.hover();
    const { x, y } = (await point.boundingBox())!;
    await page.mouse.down();
    await page.mouse.move(x + 15, y - 20, { steps: 4 });
    await page.mouse.up();
  });
  const dragged = Number(await units.inputValue());
  expect(dragged).toBeGreaterThan(fitted);
  await point.press('ArrowDown');
  expect(Number(await units.inputValue())).toBeLessThan(dragged);

  await units.fill('500');
  await expect(units).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('button', { name: 'Save', exact: true })).toBeDisabled();
  await units.fill(String(fitted));
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('Version 1 saved')).toBeVisible();
  const { currentScenario } = await stack.api(
    '{ product(sku: "CURVE") { currentScenario { latestLadder { expectedRevenue } } } }',
  );
  await expect(revenueOf(page)).toContainText(dollars(currentScenario.latestLadder.expectedRevenue));

  await page.getByRole('button', { name: 'Posted price: show as table' }).click();
  await expect(page.getByRole('table', { name: 'Posted price' })).toContainText('$');
});

test('a slow answer never replaces a newer one', async ({ page, stack }) => {
  await page.goto(`/scenario/?id=${await addScenario(stack, 'STALE')}`);
  await expect(revenueOf(page)).toBeVisible();
  const [held, released, delivered] = [
    Promise.withResolvers(),
    Promise.withResolvers(),
    Promise.withResolvers(),
  ];
  await page.route('/graphql', async (route) => {
    if (route.request().postDataJSON().variables?.input?.market?.stock !== 5) return route.continue();
    const response = await route.fetch();
    held.resolve(null);
    await released.promise;
    await route.fulfill({ response });
    delivered.resolve(null);
  });
  const { projection } = await stack.api(
    'query ($market: MarketInput!) { evaluate(input: { market: $market }) { projection { expectedRevenue } } }',
    { market: { ...MARKET, stock: 55 } },
  );

  await page.getByLabel('Stock to sell').fill('5');
  await held.promise;
  await page.getByLabel('Stock to sell').fill('55');
  await expect(revenueOf(page)).toContainText(dollars(projection.expectedRevenue));
  released.resolve(null);
  await delivered.promise;
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
  expect(await revenueOf(page).textContent()).toContain(dollars(projection.expectedRevenue));
});

test('unsaved edits outlast leaving, and combine with what someone else saved', async ({ page, stack }) => {
  const id = await addScenario(stack, 'SHARED');
  await page.goto(`/scenario/?id=${id}`);
  await page.getByLabel('Lowest price').fill('90.10');
  await page.getByLabel('Highest price').fill('80');
  await expect(page.getByRole('region', { name: 'Rules' })).toContainText(
    /lowest price.*highest price|highest price.*lowest price/i,
  );
  await page.getByLabel('Highest price').fill('95,50');
  await expect(page.getByText(/These rules cost \$/)).toBeVisible();
  await page.getByRole('link', { name: 'Products' }).click();
  await expect(page.getByRole('heading', { name: 'Products' })).toBeVisible();
  await page.goto(`/scenario/?id=${id}`);
  await expect(page.getByLabel('Highest price')).toHaveValue('95.50');

  await stack.api(
    'mutation ($id: ID!) { scenarioUpdate(input: { scenarioId: $id, revision: 1, name: "Theirs" }) { userErrors { message } } }',
    { id },
  );
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('They changed: name.')).toBeVisible();
  await page.getByRole('button', { name: 'Combine with my changes' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('Version 2 saved')).toBeVisible();
  const stored = await stack.api(
    'query ($id: ID!) { scenario(id: $id) { name rules { minPrice maxPrice } } }',
    { id },
  );
  expect(stored).toEqual({ name: 'Theirs', rules: { minPrice: '90.10', maxPrice: '95.50' } });
});

test.describe('on a phone, in the dark', () => {
  test.use({ role: 'VIEWER', viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: 'dark' });

  test('a viewer tries a curve out by touch, and is offered nothing that would be refused', async ({
    page,
    context,
    stack,
  }) => {
    const changes = page
      .getByRole('button', { name: /New product|Edit|Save|Publish|Recompute|Fit/ })
      .or(page.getByRole('link', { name: /New scenario|Import/ }));
    await addScenario(stack, 'VIEWED');
    await page.goto('/products/?search=VIEWED');
    await expect(page.getByText('1 product', { exact: true })).toBeVisible();
    await expect(changes.or(page.getByRole('checkbox', { name: /^Select/ }))).toHaveCount(0);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Product VIEWED' }).tap();
    await expect(page.getByText('No curve has been fitted yet')).toBeVisible();
    await expect(changes).toHaveCount(0);
    await page.getByRole('link', { name: 'Spring' }).tap();

    const box = (await page.getByRole('slider', { name: 'Curve point 3' }).boundingBox())!;
    const screen = await context.newCDPSession(page);
    await expectNewResult(page, async () => {
      for (const [type, rise] of [
        ['touchStart', 0],
        ['touchMove', 20],
        ['touchMove', 40],
      ] as const) {
        await screen.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: [{ x: box.x + 15, y: box.y + 15 - rise }],
        });
      }
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    });
    await expect(page.getByText('Your changes are only a trial')).toBeVisible();
    await expect(changes).toHaveCount(0);
  });
});
