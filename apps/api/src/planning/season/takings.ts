import { minorPerMajor } from '@rungs/pricing-core';
import { dayOf, timeOf } from '../../selling/promise/live-ladder.ts';
import { batched } from '../../server/database/loaders.ts';
import type { Context } from '../../server/runtime/context.ts';
import { requirePolicy } from '../ladders/load-ladders.ts';
import type { Band } from '../ladders/projection-types.ts';
import type { LiveSeason } from './season-of.ts';
import type { ProgressPoint } from './season-types.ts';

const EARLIER_POINTS = 28;

/** By the id of a style's lead, or of a product in none: the sales since the start of its live season, less what came back of them. */
export const loadTakings = batched(
  ({ prisma }, ids) => prisma.$queryRaw<{ productId: string; units: number; revenue: string }[]>`
    SELECT coalesce(p."leadId", p.id) AS "productId", sum(quantity - "returnedQuantity")::float8 AS units,
      sum((quantity - "returnedQuantity") * "unitPrice"::numeric)::text AS revenue
    FROM "Sale" s JOIN "Product" p ON p.id = s."productId" JOIN "Ladder" l ON l.id = p."liveLadderId"
    WHERE (p.id = ANY(${ids}) OR p."leadId" = ANY(${ids})) AND s.at >= l."startsAt" AND s.currency = l.currency GROUP BY 1`,
  ({ productId }) => productId,
);

/** Running totals at each of `times`, which ascend. */
async function takingsBy(
  { prisma }: Context,
  { draft: { state, sharing }, startsAt }: LiveSeason,
  times: readonly number[],
): Promise<{ units: number; revenue: number }[]> {
  const rows = await prisma.$queryRaw<{ bucket: number; units: number; revenue: number }[]>`
    WITH sale AS (
      SELECT * FROM "Sale" WHERE "productId" = ANY(${sharing.map(({ stored }) => stored.state.id)})
        AND at >= ${startsAt} AND currency = ${state.currency}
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
    return { units, revenue: revenue / minorPerMajor(state.currency) };
  });
}

const shifted = ({ mean, low, high }: Band, by: number): Band => ({
  mean: mean + by,
  low: low + by,
  high: high + by,
});

function between(from: Band, to: Band, share: number): Band {
  const mix = (key: keyof Band): number => from[key] + (to[key] - from[key]) * share;
  return { mean: mix('mean'), low: mix('low'), high: mix('high') };
}

/** The projection's own days, evenly spaced ones before them, and the present. */
export async function progressOf(context: Context, season: LiveSeason): Promise<ProgressPoint[]> {
  const { live, draft } = season;
  const { path } = (await requirePolicy(context, live.id)).solution.projection;
  const { startDay, days, stock } = live.policy;
  const count = Math.ceil((EARLIER_POINTS * startDay) / days);
  const earlier = Array.from({ length: count }, (_, index) => (startDay * index) / count);
  const planned = [...earlier, ...path.map(({ day }) => day)].map((day) => timeOf(live, day));
  const present = season.phase === 'RUNNING' ? [draft.at] : [];
  const times = [...new Set([...planned, ...present])].sort((left, right) => left - right);
  const takings = await takingsBy(context, season, times);
  const solvedAt = timeOf(live, startDay);
  const base = takings[times.indexOf(solvedAt)] ?? { units: 0, revenue: 0 };

  const projectedAt = (day: number): Pick<ProgressPoint, 'projectedUnits' | 'projectedRevenue'> => {
    const from = path.findLast((point) => point.day <= day);
    if (!from) return { projectedUnits: null, projectedRevenue: null };
    const to = path.find((point) => point.day > day) ?? from;
    const share = to === from ? 0 : (day - from.day) / (to.day - from.day);
    const left = between(from.stock, to.stock, share);
    return {
      projectedUnits: shifted({ mean: -left.mean, low: -left.high, high: -left.low }, base.units + stock),
      projectedRevenue: shifted(between(from.revenue, to.revenue, share), base.revenue),
    };
  };
  return times.map((at, index) => {
    const day = dayOf(live, at);
    const sold = at <= draft.at ? takings[index] : undefined;
    const actual = { unitsSold: sold?.units ?? null, revenue: sold?.revenue ?? null };
    return { at: new Date(at), day, ...actual, ...projectedAt(day) };
  });
}
