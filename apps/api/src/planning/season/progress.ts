import { alongPath } from '../../reports/along-path.ts';
import { dayOf, timeOf } from '../../selling/promise/live-ladder.ts';
import type { Context } from '../../server/runtime/context.ts';
import { requirePolicy } from '../ladders/load-ladders.ts';
import { shifted, unitsSoldBand } from './bands.ts';
import type { LiveSeason } from './season-of.ts';
import type { ProgressPoint } from './season-types.ts';
import { takingsBy } from './takings.ts';

const EARLIER_POINTS = 28;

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
    const point = alongPath(path, day);
    return {
      projectedUnits: point && unitsSoldBand(point.stock, base.units + stock),
      projectedRevenue: point && shifted(point.revenue, base.revenue),
    };
  };
  return times.map((at, index) => {
    const day = dayOf(live, at);
    const sold = at <= draft.at ? takings[index] : undefined;
    const actual = { unitsSold: sold?.units ?? null, revenue: sold?.revenue ?? null };
    return { at: new Date(at), day, ...actual, ...projectedAt(day) };
  });
}
