import { defineConfig } from '@playwright/test';
import { BROWSER_FLAGS, findChromium } from './e2e/support/chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  // Each has a server of its own.
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    locale: 'en-US',
    timezoneId: 'UTC',
    viewport: { width: 1280, height: 900 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: { executablePath: await findChromium(), args: BROWSER_FLAGS },
  },
});
