import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { cookiesOf, type Role } from './people.ts';
import { type Stack, startStack } from './stack.ts';

export { expect };

/** Fails on any serious or critical axe finding, and on a page wider than its window. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect(serious, 'accessibility findings').toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
  expect(overflow, 'pixels of sideways scrolling').toBeLessThanOrEqual(0);
}

interface JourneyFixtures {
  /** Who the page is signed in as; null for nobody. */
  role: Role | null;
  /** Console errors that the journey provokes on purpose, such as the browser's note of a 401. */
  expectedErrors: RegExp[];
  /** Signs the page in as somebody else. */
  become: (role: Role) => Promise<void>;
}

interface StackFixtures {
  /** Environment variables. Journeys with the same settings share one server, so each uses SKUs of its own. */
  settings: Record<string, string>;
  stack: Stack;
}

/** A journey fails on any console error, any request to another origin, and what `expectAccessible` finds at its end. */
export const test = base.extend<JourneyFixtures, StackFixtures>({
  settings: [{}, { scope: 'worker', option: true }],
  role: ['ADMIN', { option: true }],
  stack: [
    async ({ settings }, use) => {
      const stack = await startStack(settings);
      await use(stack);
      await stack.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ stack }, use) => use(stack.url),
  expectedErrors: ({ stack: _stack }, use) => use([]),
  become: ({ context, stack }, use) => use(async (role) => context.addCookies(await cookiesOf(stack, role))),
  page: async ({ page, context, stack, role, become, expectedErrors }, use) => {
    const faults: string[] = [];
    const { host } = new URL(stack.url);
    const checkOrigin = (url: string) => {
      if (/^(http|ws)/.test(url) && new URL(url).host !== host)
        faults.push(`Request to another origin: ${url}`);
    };
    context.on('console', (message) => {
      if (message.type() === 'error') faults.push(`${message.text()} (${message.location().url})`);
    });
    context.on('weberror', (error) => faults.push(String(error.error().stack)));
    context.on('request', (request) => checkOrigin(request.url()));
    page.on('websocket', (socket) => checkOrigin(socket.url()));
    if (role) await become(role);

    await use(page);

    expect(faults.filter((fault) => !expectedErrors.some((pattern) => pattern.test(fault)))).toEqual([]);
    await expectAccessible(page);
  },
});
