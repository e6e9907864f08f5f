// A season's sales less what came back of them, over all the products that share its price. Sales that Rungs recorded
// are known to the moment and the minor unit. Where a file adds to them, they are known by the day.
import { minorPerMajor } from '@rungs/pricing-core';
import { dailySales, type SoldOnDay } from '../../sales-history/daily-sales.ts';
import { daysIn } from '../../sales-history/season/season-records.ts';
import { batched } from '../../server/database/loaders.ts';
import type { Context } from '../../server/runtime/context.ts';
import { shopTimeZone } from '../../shop/shop-settings.ts';
import { seasonWindow } from '../ladders/season-so-far.ts';
import type { LiveSeason } from './season-of.ts';

interface Takings {
  readonly units: number;
  readonly revenue: number;
}

const loadRecorded = batched(
  ({ prisma }, ids) => prisma.$queryRaw<{ productId: string; units: number; revenue: string }[]>`
    SELECT s."productId", sum(quantity - "returnedQuantity")::float8 AS units,
      sum((quantity - "returnedQuantity") * "unitPrice"::numeric)::text AS revenue
    FROM "Sale" s JOIN "Product" p ON p.id = s."productId" JOIN "Ladder" l ON l.id = p."liveLadderId"
    WHERE s."productId" = ANY(${ids}) AND s.at >= l."startsAt" AND s.currency = l.currency GROUP BY 1`,
  ({ productId }) => productId,
);

const loadDaily = batched(
  async (context, ids) => {
    const live = await context.prisma.$queryRaw<{ productId: string; currency: string; from: Date }[]>`
      SELECT p.id AS "productId", l.currency, l."startsAt" AS "from"
      FROM "Product" p JOIN "Ladder" l ON l.id = p."liveLadderId"
      WHERE p.id = ANY(${ids}) AND l."startsAt" <= ${context.now()}`;
    const to = new Date(context.now().getTime() + 1);
    const windows = live.map((window) => ({ ...window, to }));
    return [...(await dailySales(context.prisma, await shopTimeZone(context), windows))];
  },
  ([productId]) => productId,
);

const idsOf = ({ draft }: LiveSeason): string[] => draft.sharing.map(({ state }) => state.id);

/** Null where no file adds anything. */
async function daysWithFiles(context: Context, season: LiveSeason): Promise<SoldOnDay[] | null> {
  const sold = await Promise.all(idsOf(season).map((id) => loadDaily(context, id)));
  const days = sold.flatMap((entry) => entry?.[1] ?? []);
  return days.some(({ imported }) => imported) ? days : null;
}

function total(days: readonly SoldOnDay[], partOf: (day: number) => number): Takings {
  const sum = (of: keyof Takings): number =>
    days.reduce((soFar, each) => soFar + each[of] * partOf(each.day), 0);
  return { units: sum('units'), revenue: sum('revenue') };
}

/** Revenue is in minor units. */
export async function takingsOf(
  context: Context,
  season: LiveSeason,
): Promise<{ units: number; revenue: bigint }> {
  const days = await daysWithFiles(context, season);
  if (days) {
    const { units, revenue } = total(days, () => 1);
    const minor = Math.round(revenue * minorPerMajor(season.draft.state.currency));
    return { units: Number(units.toFixed(6)), revenue: BigInt(minor) };
  }
  const rows = await Promise.all(idsOf(season).map((id) => loadRecorded(context, id)));
  return {
    units: rows.reduce((sum, row) => sum + (row?.units ?? 0), 0),
    revenue: rows.reduce((sum, row) => sum + BigInt(row?.revenue ?? 0), 0n),
  };
}

/** Running totals at each of `times`, which ascend. Revenue is in major units. */
export async function takingsBy(
  context: Context,
  season: LiveSeason,
  times: readonly number[],
): Promise<Takings[]> {
  const { draft, live, startsAt } = season;
  const { currency } = draft.state;
  const days = await daysWithFiles(context, season);
  if (days) {
    const window = seasonWindow(draft, live.startsAt, draft.at);
    const bounds = new Map(
      (await daysIn(context.prisma, await shopTimeZone(context), window)).map((each) => [each.day, each]),
    );
    const partBy = (at: number, day: number): number => {
      const from = Math.max(bounds.get(day)?.from ?? 0, window.from);
      const to = Math.min(bounds.get(day)?.to ?? Infinity, window.to);
      return at >= to ? 1 : Math.max(0, (at - from) / (to - from));
    };
    return times.map((at) => total(days, (day) => partBy(at, day)));
  }
  const rows = await context.prisma.$queryRaw<({ bucket: number } & Takings)[]>`
    WITH sale AS (
      SELECT * FROM "Sale" WHERE "productId" = ANY(${idsOf(season)}) AND at >= ${startsAt} AND currency = ${currency}
    ), entry AS (
      SELECT at, quantity, "unitPrice" FROM sale
      UNION ALL SELECT r.at, -r.quantity, "unitPrice" FROM "SaleReturn" r JOIN sale ON sale.id = "saleId")
    SELECT width_bucket((extract(epoch FROM at) * 1000 - 1)::float8, ${times}::float8[]) AS bucket,
      sum(quantity)::float8 AS units, sum(quantity * "unitPrice"::numeric)::float8 AS revenue
    FROM entry GROUP BY 1`;
  let [units, revenue] = [0, 0];
  return times.map((_, index) => {
    const row = rows.find(({ bucket }) => bucket === index);
    units += row?.units ?? 0;
    revenue += row?.revenue ?? 0;
    return { units, revenue: revenue / minorPerMajor(currency) };
  });
}
