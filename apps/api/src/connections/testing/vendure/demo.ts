// `npm run demo`: a real Vendure and Rungs side by side, with invented shoppers. Nothing is kept afterwards.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporaryFolder } from '@rungs/db/testing';
import { readSettings, startRungs } from '../../../index.ts';
import { clientFor } from '../../../testing/client.ts';
import { openDemoSeason, SEASON_MINUTES, SECONDS_BETWEEN_SHOPPERS, sendShopper } from './demo-season.ts';
import { startVendureShop } from './vendure-shop.ts';

const stopping = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopping.abort());
const pause = (seconds: number) =>
  sleep(seconds * 1000, true, { signal: stopping.signal }).catch(() => false);

const cleanup = new AsyncDisposableStack();
try {
  console.log('Starting Vendure. The first time, installing it takes a minute.');
  const shop = cleanup.adopt(await startVendureShop(), (started) => started.stop());
  const folder = cleanup.adopt(temporaryFolder(), (made) => made.remove());
  const key = randomUUID();
  const settings = readSettings({
    PORT: process.env.PORT,
    RUNGS_DATA_DIR: folder.path,
    RUNGS_ADMIN_KEY: key,
    RUNGS_CONNECTIONS_ALLOW_PRIVATE: 'true',
    RUNGS_LOG_LEVEL: 'warn',
  });
  const rungs = cleanup.adopt(await startRungs(settings, { serve: true, work: true }), (started) =>
    started.stop(),
  );
  await openDemoSeason(clientFor(rungs.url!, key), shop);
  console.log(`\nVendure's Shop API: ${shop.url}/shop-api\nWatch in Rungs:     ${rungs.setupLink}`);
  console.log(
    `\n45 coats sell for ${SEASON_MINUTES} minutes. The prices below are Vendure's own. Ctrl-C ends it.\n`,
  );

  const end = Date.now() + SEASON_MINUTES * 60_000;
  let sold = 0;
  while (Date.now() < end && (await pause(-Math.log(1 - Math.random()) * SECONDS_BETWEEN_SHOPPERS))) {
    const { sku, price, outcome } = await sendShopper(shop, Math.random);
    if (outcome === 'bought') console.log(`Sale ${++sold}: ${sku} at ${price.toFixed(2)}`);
  }
  if (!stopping.signal.aborted) console.log('\nThe season is over. Rungs runs on until Ctrl-C.');
  while (await pause(3600));
} catch (error) {
  if (!stopping.signal.aborted) throw error;
} finally {
  await cleanup.disposeAsync();
}
