import type { Product, ReviewRow } from '@rungs/db';
import { type GainOverPrice, minorPerMajor, type Solution } from '@rungs/pricing-core/internal';
import { type Candidate, lockCandidate } from '../planning/publishing/candidate.ts';
import { priceAt } from '../selling/promise/posted-price.ts';
import { toJson } from '../server/database/json.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { reviewWarnings, type Warning } from './review-warnings.ts';

/** A solved plan, whose ladder may not be stored yet. */
export interface RowPlan {
  readonly solution: Solution;
  /** Of its forecast. */
  readonly warnings: readonly Warning[];
  /** Gives the ladder's id. */
  readonly store: (tx: Transaction) => Promise<string>;
}

/** The first price that the ladder would post, were it published now. */
export function openingPrice({ draft, ladder, outcome }: Candidate): number {
  return priceAt(outcome.state, Math.max(draft.at, ladder.startsAt)) ?? ladder.policy.openingPrice;
}

/** The price that nine seasons in ten stay at or under, in minor units. */
function highestLikelyPrice({ currency, projection }: Solution): number {
  return Math.round(Math.max(...projection.path.map(({ price }) => price.high)) * minorPerMajor(currency));
}

/** Stores the plan, and writes into the row what publishing it would do. */
export async function fillRow(
  tx: Transaction,
  context: Context,
  row: ReviewRow & { product: Product },
  { solution, warnings: ofForecast, store }: RowPlan,
  overList: GainOverPrice | null,
): Promise<string> {
  const ladderId = await store(tx);
  const candidate = await lockCandidate(tx, context, ladderId, ['input']);
  const { outcome } = candidate;
  const { listPrice, unitCost } = row.product;
  const opening = openingPrice(candidate);
  const highestLikely = Math.max(opening, highestLikelyPrice(solution));
  const change = outcome.priceBefore ? opening / outcome.priceBefore - 1 : null;
  const gain = overList?.gain ?? null;
  const reviewed = {
    solution,
    outcome,
    opening,
    highestLikely,
    change,
    gain,
    unitCost: unitCost === null ? null : Number(unitCost),
  };
  const warnings = reviewWarnings(reviewed, ofForecast);
  await tx.reviewRow.update({
    where: { id: row.id },
    data: {
      state: 'READY',
      included: outcome.overrides.length === 0 && (row.included || row.state === 'NO_PLAN'),
      reason: null,
      warnings: toJson({ warnings }).warnings ?? [],
      warningCount: warnings.length,
      ladderId,
      currency: solution.currency,
      stock: solution.policy.stock,
      listPrice,
      priceBefore: outcome.priceBefore,
      openingPrice: opening,
      highestLikelyPrice: highestLikely,
      change,
      expectedRevenue: solution.projection.expectedRevenue,
      expectedMargin: solution.projection.expectedMargin,
      gain,
      gainLow: overList?.gainLow ?? null,
      gainHigh: overList?.gainHigh ?? null,
    },
  });
  return ladderId;
}
