import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { backup, restore } from '@rungs/db';
import { createTestDatabase } from '@rungs/db/testing';
import { expect, it, onTestFinished } from 'vitest';
import { addProduct } from '../testing/fixtures.ts';
import { startTestServer } from '../testing/server.ts';
import { startReceiver } from '../webhooks/testing/receiver.ts';
import { announceAfterRestore } from './after-restore.ts';

it('brings a receiver that keeps the highest sequence back in step after a restore', async () => {
  const receiver = await startReceiver();
  const shown = () =>
    receiver.received
      .map(({ body }) => JSON.parse(body).data)
      .reduce((held, data) => (data.sequence > held.sequence ? data : held), { sequence: -1 }).amount;
  const [lost, restored] = [await createTestDatabase(), await createTestDatabase()];
  using folder = fs.mkdtempDisposableSync(path.join(os.tmpdir(), 'rungs-restore-'));
  const file = path.join(folder.path, 'backup.gz');
  const start = (DATABASE_URL: string) =>
    startTestServer({ env: { DATABASE_URL, RUNGS_WEBHOOKS_ALLOW_PRIVATE: 'true' } });

  const before = await start(lost.url);
  const sku = await addProduct(before, { listPrice: '10.00' });
  await before.mutate('webhookEndpointCreate', { url: receiver.url, eventTypes: ['PRICE_CHANGED'] });
  // As 0.1.0 left them: a queue with other options, and a message that has waited past its 14 days.
  const { boss } = before.services.queues;
  await boss.updateQueue('pruning', { retryLimit: 1 });
  await boss.createQueue('unworked');
  await boss.send('unworked');
  await before.prisma.$executeRaw`UPDATE pgboss.job SET keep_until = now() - interval '6 days',
    start_after = now() - interval '20 days' WHERE name = 'unworked'`;
  await backup(lost.url, file);
  for (const listPrice of ['11.00', '12.00', '13.00'])
    await before.mutate('productUpsert', { sku, listPrice });
  await expect.poll(shown, { timeout: 60_000 }).toBe('13.00');
  await before.stop();

  await restore(restored.url, file);
  const after = await start(restored.url);
  onTestFinished(async () => void (await after.stop(), await lost.drop(), await restored.drop()));
  await announceAfterRestore(after.services);
  await expect.poll(shown, { timeout: 60_000 }).toBe('10.00');
  await after.mutate('productUpsert', { sku, listPrice: '14.00' });
  await expect.poll(shown, { timeout: 60_000 }).toBe('14.00');

  expect(await after.services.queues.boss.getQueue('pruning')).toMatchObject({ retryLimit: 10 });
  await after.services.queues.boss.supervise('unworked');
  expect(await after.services.queues.boss.fetch('unworked')).toHaveLength(1);
});
