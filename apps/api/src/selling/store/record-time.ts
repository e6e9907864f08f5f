import { setTimeout as sleep } from 'node:timers/promises';
import { isDatabaseLost } from '../../server/errors/public-error.ts';
import { contextFor, type Services, SYSTEM_ACTOR } from '../../server/runtime/context.ts';
import { lockDueProducts } from './lock-products.ts';
import { saveDrafts } from './save-drafts.ts';
import { inPlainTransaction } from './sql.ts';

const BATCH_SIZE = 100;
const PAUSE_MILLISECONDS = 500;

/** Stores the history and sends the webhooks of what time alone has done. No price waits for this. */
async function recordBatch(services: Services): Promise<number> {
  return inPlainTransaction(services, async (db) => {
    const drafts = await lockDueProducts(db, services, BATCH_SIZE);
    await saveDrafts(db, contextFor(services, SYSTEM_ACTOR), drafts);
    return drafts.length;
  });
}

/** Any number of workers may run this at once. Returns how to stop. */
export function keepRecordingTime(services: Services): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const run = async (): Promise<void> => {
    while (!signal.aborted) {
      const count = await recordBatch(services).catch((error: unknown) => {
        if (!isDatabaseLost(error)) services.logger.error({ err: error }, 'could not record price changes');
        return 0;
      });
      if (count < BATCH_SIZE) await sleep(PAUSE_MILLISECONDS, undefined, { signal }).catch(() => undefined);
    }
  };
  const running = run();
  return () => {
    stopping.abort();
    return running;
  };
}
