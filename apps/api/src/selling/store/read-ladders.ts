import type { Solution } from '@rungs/pricing-core';
import { LRUCache } from 'lru-cache';
import { perProcess, type Services } from '../../server/runtime/context.ts';
import { type LiveLadder, liveLadderOf } from '../promise/live-ladder.ts';
import { milliseconds, type Reader } from './sql.ts';

const CACHE_BYTES = 30_000_000;
const BYTES_PER_CHARACTER = 3;
const BAND_BYTES = 3000;

export type SizedLadder = LiveLadder & { readonly bytes: number };

const SELECT_LADDERS = `
  SELECT id, "scenarioId", ${milliseconds('"startsAt"')} AS "startsAt", ${milliseconds('"endsAt"')} AS "endsAt",
    solution::text
  FROM "Ladder" WHERE id = ANY($1)`;

// Ladders never change, so nothing has to tell this cache to forget.
const cacheOf = perProcess(
  () => new LRUCache<string, SizedLadder>({ maxSize: CACHE_BYTES, sizeCalculation: ({ bytes }) => bytes }),
);

export async function readLadders(
  db: Reader,
  services: Services,
  ids: readonly string[],
): Promise<Map<string, SizedLadder>> {
  const cache = cacheOf(services);
  const ladders = new Map<string, SizedLadder>();
  const missing: string[] = [];
  for (const id of ids) {
    const cached = cache.get(id);
    if (cached) ladders.set(id, cached);
    else missing.push(id);
  }
  if (missing.length === 0) return ladders;
  type Row = Parameters<typeof liveLadderOf>[0] & { solution: string };
  for (const { solution, ...place } of await db.query<Row>(SELECT_LADDERS, [missing])) {
    const ladder = liveLadderOf(place, JSON.parse(solution) as Solution);
    const sized = {
      ...ladder,
      bytes: BAND_BYTES + BYTES_PER_CHARACTER * JSON.stringify(ladder.policy).length,
    };
    cache.set(ladder.id, sized);
    ladders.set(ladder.id, sized);
  }
  return ladders;
}
