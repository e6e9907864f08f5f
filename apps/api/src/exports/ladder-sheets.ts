import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Prisma } from '@rungs/db';
import { followsPace, type Policy, rungsOn, stepDays } from '@rungs/pricing-core/internal';
import type { OutputRow } from '@rungs/tabular';
import { BATCH_SIZE } from '../imports/reading/batches.ts';
import { solutionOf } from '../planning/ladders/load-ladders.ts';
import { notFound } from '../server/errors/refusal.ts';
import type { Services } from '../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import { amountCell } from './amount-cell.ts';
import { productBatches } from './product-batches.ts';
import type { Sheet } from './sheet.ts';

const HEADER = [
  'SKU',
  'Title',
  'Scenario',
  'Version',
  'Policy',
  'Day',
  'Time',
  'From stock',
  'To stock',
  'Price',
  'Currency',
  'Style',
];
const WITH_NAMES = {
  scenario: { select: { name: true, product: { select: { sku: true, title: true, style: true } } } },
} as const;
/** A paced ladder moves all the time. It is shown daily, or in a longer season on this many days. */
const MAX_SHOWN_DAYS = 120;
const LADDERS_PER_QUERY = 25;

type NamedLadder = Prisma.LadderGetPayload<{ include: typeof WITH_NAMES }>;

/** The days on which a ladder's rungs are worth showing. */
function daysOf(policy: Policy): number[] {
  const { startDay } = policy;
  const days = [startDay, ...stepDays(policy)];
  if (followsPace(policy)) {
    const step = Math.min(policy.days / 10, Math.ceil(policy.days / MAX_SHOWN_DAYS));
    for (let at = Math.floor(startDay / step) + 1; at * step < policy.days; at++) days.push(at * step);
  }
  return days;
}

async function* rungRows(ladder: NamedLadder, day: number): AsyncGenerator<OutputRow[]> {
  const { scenario, version, kind, currency } = ladder;
  const time = new Date(ladder.startsAt.getTime() + Math.round(day * DAY_MILLISECONDS)).toISOString();
  const shared = [
    scenario.product.sku,
    scenario.product.style?.title ?? scenario.product.title,
    scenario.name,
    version,
    kind,
    Number(day.toFixed(4)),
    time,
  ];
  const rungs = rungsOn(solutionOf(ladder).policy, day);
  for (let at = 0; at < rungs.length; at += BATCH_SIZE) {
    yield rungs
      .slice(at, at + BATCH_SIZE)
      .map(({ fromStock, toStock, price }) => [
        ...shared,
        fromStock,
        toStock,
        amountCell(price, currency),
        currency,
        scenario.product.style?.code ?? null,
      ]);
    await letOthersRun();
  }
}

/** One ladder through its season. */
export async function ladderSheet({ prisma }: Services, id: string): Promise<Sheet> {
  const ladder = await prisma.ladder.findUnique({ where: { id }, include: WITH_NAMES });
  if (!ladder) throw notFound(['id'], 'ladder', id);
  async function* batches(of: NamedLadder): AsyncGenerator<OutputRow[]> {
    for (const day of daysOf(solutionOf(of).policy)) yield* rungRows(of, day);
  }
  return { name: `ladder-v${ladder.version}`, header: HEADER, batches: batches(ladder) };
}

/** The rungs of every live ladder as they stand now. A style comes once, under the SKU of its lead. */
export function liveLaddersSheet(services: Services): Sheet {
  const now = services.now().getTime();
  async function* batches(): AsyncGenerator<OutputRow[]> {
    for await (const products of productBatches(services, {
      where: Prisma.sql`"liveLadderId" IS NOT NULL AND "leadId" IS NULL`,
    })) {
      const ids = products.flatMap(({ liveLadderId }) => liveLadderId ?? []);
      for (let at = 0; at < ids.length; at += LADDERS_PER_QUERY) {
        const where = { id: { in: ids.slice(at, at + LADDERS_PER_QUERY) } };
        const ladders = await services.prisma.ladder.findMany({ where, include: WITH_NAMES });
        for (const ladder of ladders.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))) {
          const { startDay, days } = solutionOf(ladder).policy;
          yield* rungRows(
            ladder,
            Math.min(days, Math.max(startDay, (now - ladder.startsAt.getTime()) / DAY_MILLISECONDS)),
          );
        }
      }
    }
  }
  return { name: 'ladders', header: HEADER, batches: batches() };
}
