import {
  demandIndex,
  formatAmount,
  minorPerMajor,
  type Projection,
  revenueQuantile,
  type Start,
} from '@rungs/pricing-core';
import { type Context, perRequest } from '../../server/runtime/context.ts';
import { loadLadder, requirePolicy } from '../ladders/load-ladders.ts';
import { evidenceFor, stockAndEvidence } from '../ladders/season-so-far.ts';
import { inputsOf } from '../scenarios/ladder-inputs.ts';
import { shifted, unitsSoldBand } from './bands.ts';
import type { DemandIndex, PriceCutOption, SeasonOutlook } from './outlook-types.ts';
import type { LiveSeason } from './season-of.ts';
import { takingsOf } from './takings.ts';

/** A cut that adds less than this share to the rest of the season is within the error of the two projections. */
const CLEAR_GAIN = 0.01;

/** Worked out once for each reading of a season, however many fields ask. */
function oncePerSeason<Value>(
  work: (context: Context, season: LiveSeason) => Promise<Value>,
): (context: Context, season: LiveSeason) => Promise<Value> {
  const answers = perRequest(() => new WeakMap<LiveSeason, Promise<Value>>());
  return (context, season) => {
    const answer = answers(context).get(season) ?? work(context, season);
    answers(context).set(season, answer);
    return answer;
  };
}

const learn = oncePerSeason(async (context, { live, draft, startsAt }) => {
  const ladder = await loadLadder(context, live.id);
  if (!ladder) return null;
  const { input } = inputsOf(ladder);
  return { input, evidence: await evidenceFor(context, draft, startsAt, input.market) };
});

export async function demandIndexOf(context: Context, season: LiveSeason): Promise<DemandIndex | null> {
  const learnt = await learn(context, season);
  return learnt && demandIndex(learnt.input, learnt.evidence.seen, season.live.policy.openingPrice);
}

/** The present as a start to project from, and how to add a projection from it to what has been taken. */
const present = oncePerSeason(async (context, season) => {
  const { draft, day, phase } = season;
  const learnt = phase === 'RUNNING' && draft.state.onHand !== null ? await learn(context, season) : null;
  if (!learnt) return null;
  const { input, evidence } = learnt;
  const { comingBack, refundsDue } = evidence;
  const start: Start = { ...stockAndEvidence(draft, input.market, evidence), day, price: draft.price };
  const takings = await takingsOf(context, season);
  const taken = Number(takings.revenue) / minorPerMajor(input.currency);
  const refundedBy = (later: number): number =>
    refundsDue * -Math.expm1((day - later) / (input.market.returns?.days ?? Infinity));

  const outlookWith = (projection: Projection): SeasonOutlook => {
    const at = (probability: number): number => revenueQuantile({ projection }, probability);
    return {
      revenue: shifted({ mean: projection.expectedRevenue, low: at(0.1), high: at(0.9) }, taken - refundsDue),
      unitsLeft: Math.max(0, start.stock + comingBack - projection.expectedUnits),
      path: projection.path.map((point) => ({
        day: point.day,
        unitsSold: unitsSoldBand(point.stock, takings.units + start.stock),
        revenue: shifted(point.revenue, taken - refundedBy(point.day)),
      })),
    };
  };
  const { solution } = await requirePolicy(context, season.live.id);
  const held = await context.solver.run('projectFrom', solution, start, { rough: true });
  return { input, start, held, outlookWith };
});

/** The outlook under the live ladder. Reports read it from SeasonOutlook, so each reading is stored there. */
export async function renewOutlook(context: Context, season: LiveSeason): Promise<SeasonOutlook | null> {
  const now = await present(context, season);
  if (!now) return null;
  const outlook = now.outlookWith(now.held);
  const { id, leadId } = season.draft.state;
  const index = await demandIndexOf(context, season);
  await context.prisma.$executeRaw`
    INSERT INTO "SeasonOutlook" AS old ("productId", "ladderId", at, "demandIndex", revenue, "unitsLeft")
    VALUES (${leadId ?? id}, ${season.live.id}, ${new Date(season.draft.at)}, ${index?.estimate ?? null},
      ${outlook.revenue.mean}, ${outlook.unitsLeft})
    ON CONFLICT ("productId") DO UPDATE SET "ladderId" = excluded."ladderId", at = excluded.at,
      "demandIndex" = excluded."demandIndex", revenue = excluded.revenue, "unitsLeft" = excluded."unitsLeft"
    WHERE old.at <= excluded.at`;
  return outlook;
}

/** What a recompute that ignores the posted price would do, if sales are slow and it would earn clearly more. */
export async function priceCutOf(context: Context, season: LiveSeason): Promise<PriceCutOption | null> {
  const slow = season.pace === 'BEHIND' || ((await demandIndexOf(context, season))?.high ?? 1) < 1;
  const now = slow ? await present(context, season) : null;
  if (!now?.start.price || now.start.stock === 0) return null;
  const { input, start, held, outlookWith } = now;
  const { policy, projection } = await context.solver.run('solve', input, {
    start: { ...start, price: null },
  });
  const pays = projection.expectedRevenue > (1 + CLEAR_GAIN) * held.expectedRevenue;
  if (policy.openingPrice >= now.start.price || !pays) return null;
  return {
    price: formatAmount(policy.openingPrice, input.currency),
    hold: outlookWith(held),
    cut: outlookWith(projection),
  };
}
