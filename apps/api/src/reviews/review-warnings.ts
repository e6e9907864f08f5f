import {
  describeAmount,
  type Message,
  minorPerMajor,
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
/** How far beyond the prices seen a ladder may open, and is likely to climb, with no warning. The second is the usual cap. */
const STRAY = { opening: 0.1, highestLikely: 0.25 };

export interface Reviewed {
  readonly solution: Solution;
  readonly outcome: Takeover;
  readonly opening: number;
  readonly highestLikely: number;
  readonly change: number | null;
  readonly unitCost: number | null;
  readonly gain: number | null;
}

/** Nearly every ladder can climb a little past the prices seen. In a table of hundreds, saying so would bury the rest. */
function needsAction(
  { code, parameters = [] }: Warning,
  { solution, opening, highestLikely }: Reviewed,
): boolean {
  if (code !== 'OUTSIDE_PRICES_SEEN') return true;
  const seen = parameters
    .filter(({ name }) => ['lowestSeen', 'highestSeen', 'listPrice'].includes(name))
    .map(({ value }) => Number(value) * minorPerMajor(solution.currency));
  const [lowest, highest] = [Math.min(...seen), Math.max(...seen)];
  return (
    opening < lowest * (1 - STRAY.opening) ||
    opening > highest * (1 + STRAY.opening) ||
    highestLikely > Math.ceil(highest * (1 + STRAY.highestLikely))
  );
}

export function reviewWarnings(reviewed: Reviewed, ofForecast: readonly Warning[]): Warning[] {
  const { solution, outcome, opening, change, unitCost, gain } = reviewed;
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
  const own = Object.entries(found).flatMap(([code, wording]) =>
    wording ? [{ code, ...toMessage(wording) }] : [],
  );
  return [...own, ...ofForecast.filter((warning) => needsAction(warning, reviewed))];
}
