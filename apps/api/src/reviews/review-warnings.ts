import {
  describeAmount,
  type Message,
  say,
  type Solution,
  toMessage,
  type Wording,
} from '@rungs/pricing-core/internal';
import { warningsOf } from '../planning/publishing/preview.ts';
import type { Takeover } from '../selling/promise/takeover.ts';

export type Warning = Message & { code: string };

/** A change of this share or more is one that a merchandiser would want to have seen. */
const LARGE_CUT = 0.2;
const LARGE_RISE = 0.3;
/** A plan that expects to sell under this share of the stock gets a warning. */
const LOW_SELL_THROUGH = 0.6;

export interface Reviewed {
  readonly solution: Solution;
  readonly outcome: Takeover;
  readonly opening: number;
  readonly change: number | null;
  readonly unitCost: number | null;
  readonly gain: number | null;
}

export function reviewWarnings({ solution, outcome, opening, change, unitCost, gain }: Reviewed): Warning[] {
  const { currency, policy, projection } = solution;
  const percent = (share: number): number => Math.round(100 * Math.abs(share));
  const sellThrough = policy.stock > 0 ? projection.expectedUnits / policy.stock : 1;
  const found: Record<string, Wording | false> = {
    BREAKS_PROMISE: outcome.overrides.length > 0 && warningsOf(outcome).join(' '),
    LARGE_CUT: change !== null && change <= -LARGE_CUT && `Opens ${percent(change)}% under today's price.`,
    LARGE_RISE: change !== null && change >= LARGE_RISE && `Opens ${percent(change)}% over today's price.`,
    UNDER_COST:
      unitCost !== null &&
      opening < unitCost &&
      say`Opens under its cost of ${describeAmount(unitCost, currency, 'unitCost')}.`,
    LEFTOVERS:
      sellThrough < LOW_SELL_THROUGH && `Expects to sell only ${percent(sellThrough)}% of its stock.`,
    LIST_EARNS_MORE:
      gain !== null &&
      gain < -0.01 * projection.expectedRevenue &&
      'Staying at the list price would earn more.',
  };
  return Object.entries(found).flatMap(([code, wording]) =>
    wording ? [{ code, ...toMessage(wording) }] : [],
  );
}
