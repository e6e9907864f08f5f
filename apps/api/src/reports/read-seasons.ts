import { minorPerMajor, type PathPoint } from '@rungs/pricing-core';
import { dailySales, type SoldOnDay } from '../sales-history/daily-sales.ts';
import type { Transaction } from '../server/runtime/context.ts';

export interface SoldProduct {
  readonly id: string;
  readonly stock: number | null;
  /** In major units. */
  readonly unitCost: number | null;
  readonly sales: readonly SoldOnDay[];
}

/** All that the report needs of the live or last season of a style or lone product. */
export interface ReportedSeason {
  readonly productId: string;
  readonly currency: string;
  readonly closed: boolean;
  readonly startsAt: Date;
  readonly endsAt: Date;
  /** Days since 1970-01-01 to its first day, and to the Monday of that week. */
  readonly firstDay: number;
  readonly firstWeek: number;
  /** The instant at which each of its weeks ends, in milliseconds. */
  readonly weekEnds: readonly number[];
  readonly plan: { path: PathPoint[]; expectedRevenue: number; expectedUnits: number };
  readonly outlook: { revenue: number; unitsLeft: number } | null;
  readonly gain: { gain: number | null; gainLow: number | null; gainHigh: number | null } | null;
  readonly products: readonly SoldProduct[];
}

/**
 * The plan is the ladder that the season opened with. Measured against the live one, every nightly recompute
 * would put the season back on plan.
 */
function readPlans(
  tx: Transaction,
  timeZone: string,
  ids: string[],
): Promise<Omit<ReportedSeason, 'products'>[]> {
  return tx.$queryRaw`
    SELECT p.id AS "productId", live.currency, p."liveLadderId" IS NULL AS closed, live."startsAt", live."endsAt",
      (live."startsAt" AT TIME ZONE ${timeZone})::date - DATE '1970-01-01' AS "firstDay",
      monday::date - DATE '1970-01-01' AS "firstWeek",
      ARRAY(SELECT extract(epoch FROM (week + INTERVAL '7 days') AT TIME ZONE ${timeZone})::float8 * 1000
        FROM generate_series(monday, (live."endsAt" - INTERVAL '1 millisecond') AT TIME ZONE ${timeZone}, '7 days') week) AS "weekEnds",
      (SELECT to_json(x) FROM json_to_record(plan.solution -> 'projection')
        AS x(path json, "expectedRevenue" float8, "expectedUnits" float8)) AS plan,
      (SELECT json_build_object('revenue', revenue, 'unitsLeft', "unitsLeft") FROM "SeasonOutlook"
        WHERE "productId" = p.id AND "ladderId" = live.id) AS outlook,
      (SELECT json_build_object('gain', gain, 'gainLow', "gainLow", 'gainHigh', "gainHigh") FROM "ReviewRow"
        WHERE "ladderId" = plan.id LIMIT 1) AS gain
    FROM "Product" p JOIN "Ladder" live ON live.id = coalesce(p."liveLadderId",
      (SELECT "ladderId" FROM "Publication" WHERE "productId" = p.id AND state = 'PUBLISHED' ORDER BY id DESC LIMIT 1))
    CROSS JOIN date_trunc('week', live."startsAt" AT TIME ZONE ${timeZone}) monday
    JOIN "Ladder" plan ON plan.id = coalesce((
      SELECT l.id FROM "Publication" u JOIN "Ladder" l ON l.id = u."ladderId"
      WHERE u."productId" = p.id AND u.state = 'PUBLISHED' AND l."startsAt" = live."startsAt" AND l.currency = live.currency
      ORDER BY u."decidedAt" > l."startsAt", CASE WHEN u."decidedAt" <= l."startsAt" THEN u.id END DESC, u.id
      LIMIT 1), live.id)
    WHERE p.id = ANY(${ids}) AND p."leadId" IS NULL`;
}

/** Those of `ids` that lead a style or stand alone, and have had a ladder published. */
export async function readSeasons(
  tx: Transaction,
  timeZone: string,
  ids: string[],
): Promise<ReportedSeason[]> {
  const plans = await readPlans(tx, timeZone, ids);
  const rows = await tx.product.findMany({
    where: { OR: [{ id: { in: ids }, leadId: null }, { leadId: { in: ids } }] },
    select: { id: true, leadId: true, stock: true, unitCost: true },
  });
  const byLead = Map.groupBy(rows, ({ id, leadId }) => leadId ?? id);
  const windows = plans.flatMap(({ productId, currency, startsAt: from, endsAt: to }) =>
    (byLead.get(productId) ?? []).map(({ id }) => ({ productId: id, currency, from, to })),
  );
  const sales = await dailySales(tx, timeZone, windows);
  return plans.map((season) => ({
    ...season,
    products: (byLead.get(season.productId) ?? []).map(({ id, stock, unitCost }) => ({
      id,
      stock,
      unitCost: unitCost === null ? null : Number(unitCost) / minorPerMajor(season.currency),
      sales: sales.get(id) ?? [],
    })),
  }));
}
