import { PASSWORD } from './support/people.ts';
import { expect, expectAccessible, test } from './support/test.ts';

// Settings of its own give this journey an empty installation.
test.use({ role: null, settings: { RUNGS_TIME_ZONE: 'Asia/Tokyo' } });

test('the first person sets up, loads the samples and reads a ladder', async ({ page, stack }) => {
  await page.goto(stack.setupLink);
  await page.getByLabel('Your name').fill('First admin');
  await page.getByLabel('Email').fill('first@shop.example');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByText('No products yet')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Load the sample catalogue' }).click();
  await expect(page.getByText('Products marked Sample are invented')).toBeVisible();
  await page.getByRole('link', { name: 'Winter season' }).click();
  await expect(page.getByText('Invented sample')).toBeVisible();
  await expect(page.getByText('No shopper gains by waiting', { exact: true })).toBeVisible();
  await expect(page.getByRole('img', { name: /^Step-up lines/ })).toBeVisible();

  await page.getByLabel('Season starts').fill('2100-03-01');
  await page.getByLabel('Time of day').fill('08:00');
  await page.getByLabel('Season ends').fill('2100-04-12');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('Version 2 saved')).toBeVisible();
  const stored = await stack.api('query ($id: ID!) { scenario(id: $id) { startsAt market { days } } }', {
    id: new URL(page.url()).searchParams.get('id'),
  });
  expect(stored).toEqual({ startsAt: '2100-02-28T23:00:00.000Z', market: { days: 42 } });
});
