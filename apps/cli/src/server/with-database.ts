import { findEmbedded, hasEmbedded, startEmbedded } from '@rungs/db';
import { failure } from '../output/failure.ts';
import { checkedSettings } from './settings.ts';

/** Finds the database as `serve` would: DATABASE_URL, else the embedded one, started for the while if need be. */
export async function withDatabase<T>(
  { create }: { create: boolean },
  use: (url: string) => Promise<T>,
): Promise<T> {
  const { DATABASE_URL, RUNGS_DATA_DIR } = checkedSettings();
  const url = DATABASE_URL ?? findEmbedded(RUNGS_DATA_DIR);
  if (url) return use(url);
  if (!create && !hasEmbedded(RUNGS_DATA_DIR)) {
    throw failure(
      'NOT_FOUND',
      `There is no database in ${RUNGS_DATA_DIR}. Set RUNGS_DATA_DIR or DATABASE_URL.`,
    );
  }
  const embedded = await startEmbedded(RUNGS_DATA_DIR);
  return use(embedded.url).finally(() => embedded.stop());
}
