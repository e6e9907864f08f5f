import { loadDraft } from '../../selling/store/load-states.ts';
import { contextFor, SYSTEM_ACTOR } from '../../server/runtime/context.ts';
import type { Queue } from '../../server/runtime/queues.ts';
import { renewOutlook } from './outlook.ts';
import { seasonOf } from './season-of.ts';

const FRESH_MILLISECONDS = 3_600_000;
/** A run takes one season at a time for a fifth of its five minutes at most, so it never crowds out a person's solve. */
const RUN_MILLISECONDS = 60_000;
const MOST_PER_RUN = 10_000;

/** Keeps the stored outlook of every running season fresh, stalest first. */
export const outlookQueue: Queue = {
  name: 'season-outlooks',
  cron: '*/5 * * * *',
  async handle(services, _message, { signal }) {
    const { prisma, logger } = services;
    const now = services.now();
    await prisma.$executeRaw`
      DELETE FROM "SeasonOutlook" o
      WHERE NOT EXISTS (SELECT FROM "Product" p WHERE p.id = o."productId" AND p."liveLadderId" = o."ladderId")`;
    const stale = await prisma.$queryRaw<{ id: string }[]>`
      SELECT p.id FROM "Product" p JOIN "Ladder" l ON l.id = p."liveLadderId"
        LEFT JOIN "SeasonOutlook" o ON o."productId" = p.id
      WHERE p."leadId" IS NULL AND l."startsAt" <= ${now} AND l."endsAt" > ${now}
        AND coalesce(o.at, l."startsAt") < ${new Date(now.getTime() - FRESH_MILLISECONDS)}
      ORDER BY coalesce(o.at, l."startsAt") LIMIT ${MOST_PER_RUN}`;

    const until = performance.now() + RUN_MILLISECONDS;
    for (const { id } of stale) {
      if (signal.aborted || performance.now() > until) return;
      const context = contextFor(services, SYSTEM_ACTOR);
      try {
        const draft = await loadDraft(context, id);
        const season = draft && seasonOf(draft);
        if (season) await renewOutlook(context, season);
      } catch (error) {
        logger.warn({ err: error, productId: id }, 'could not renew a season outlook');
      }
    }
  },
};
