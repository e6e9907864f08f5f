import { emailOf, PASSWORD } from './support/people.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test.use({ role: null });

test('a stranger signs in, lands where they were going, and signs out', async ({
  page,
  context,
  become,
  expectedErrors,
}) => {
  await become('VIEWER');
  await context.clearCookies();
  expectedErrors.push(/401.*auth\/sign-in/);

  await page.goto('/products/?search=coat');
  await page.getByLabel('Email').fill(emailOf('VIEWER'));
  await page.getByLabel('Password').fill('not the password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main').getByRole('alert')).toContainText(/password/i);
  await expectAccessible(page);

  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/products/?search=coat');

  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await page.goto('/products/');
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('someone invited joins, and runs a query in the API explorer', async ({ page, stack }) => {
  const { path } = await stack.api(
    'mutation { invitationCreate(input: { email: "invited@shop.example", role: MERCHANDISER }) { path } }',
  );
  await page.goto(path);
  await page.getByLabel('Your name').fill('Invited person');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();

  await page.getByRole('link', { name: 'API explorer' }).click();
  await expect(page.getByText('totalCount')).toBeVisible();
  await page.getByRole('button', { name: 'Run operation' }).click();
  await expect(page.getByText('"totalCount"')).toBeVisible();
});
