import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from './server.ts';

/** Saved rules, a review, the report's totals, and a change that the report has yet to take in. */
export async function addReview(server: Server) {
  await server.mutate('savedRulesUpdate', { collection: 'Autumn', values: { maxPercentUnderList: 20 } });
  const { review } = await server.mutate(
    'reviewCreate',
    { filter: { collection: 'Autumn' } },
    'review { id }',
  );
  const text = 'query($id: ID!) { review(id: $id) { job { finishedAt } } trading { current } }';
  for (;;) {
    const { review: read, trading } = await server.query(text, review);
    if (read.job.finishedAt && trading.current) break;
    await sleep(100);
  }
  await server.mutate('stockAdjust', {
    sku: 'KNIT-S',
    delta: 1,
    reason: 'Found',
    idempotencyKey: 'after the report',
  });
}
