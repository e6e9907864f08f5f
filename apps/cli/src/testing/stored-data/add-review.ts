import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from './server.ts';

/** Saved rules, a review and the report's totals. */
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
}
