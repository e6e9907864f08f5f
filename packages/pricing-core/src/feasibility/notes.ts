import { isSettled, type Problem, unitsInPlay } from '../problem/problem.ts';
import type { Outcome } from '../projection/types.ts';
import type { Policy } from '../schedules/policy.ts';
import { plannedPrices } from '../schedules/shape.ts';
import { type Message, say } from '../validation/message.ts';
import type { Note } from './types.ts';
import { describeCount, describeMoney } from './wording.ts';

/** Leftovers are worth a note from this share of the stock. */
const MANY_LEFTOVERS = 0.1;

/** The lowest price that is scheduled by stock or date, or that a season is likely to slide to. */
function lowestPrice(policy: Policy, outcome: Outcome): number {
  return [...plannedPrices(policy), ...outcome.path.map(({ price }) => price.low)].reduce((a, b) =>
    Math.min(a, b),
  );
}

export function notesOn(problem: Problem, policy: Policy, outcome: Outcome, unitCost: number | null): Note[] {
  const { stock, salvage } = problem;
  const money = (minor: number, name: string): Message => describeMoney(minor, problem.currency, name);
  const notes: Note[] = [];
  if (!problem.curve.regular) {
    notes.push({
      code: 'IRREGULAR_CURVE',
      message:
        'This demand curve does not have the regular shape (Assumption 1 of Chen and Farias) under which the ' +
        'guaranteed ladder is proven to earn at least 29% of the best possible, so that is not claimed. ' +
        'The projection and the verdict still hold.',
    });
  }
  if (stock === 0) return notes;

  const lowest = lowestPrice(policy, outcome);
  if (unitCost !== null && lowest < unitCost) {
    const message = say`The price goes as low as ${money(lowest, 'price')}, under the unit cost of ${money(unitCost, 'unitCost')}.`;
    notes.push({ code: 'PRICE_UNDER_COST', ...message });
  }
  if (lowest < salvage * (1 - 1e-12)) {
    const message = say`The price goes as low as ${money(lowest, 'price')}, under the ${money(salvage, 'salvageValue')} that a leftover fetches.`;
    notes.push({ code: 'PRICE_UNDER_SALVAGE', ...message });
  }
  const leftovers = unitsInPlay(problem) - outcome.expectedUnits;
  if (outcome.expectedUnits < 0.005 && !isSettled(problem)) {
    const message = say`Almost nobody is expected to buy at ${money(policy.openingPrice, 'price')}. Check the traffic, the demand curve, the salvage value and the rules.`;
    notes.push({ code: 'NO_DEMAND', ...message });
  }
  if (leftovers >= MANY_LEFTOVERS * unitsInPlay(problem) && outcome.sellOutProbability < 0.5) {
    const count = describeCount(Math.max(1, Math.round(leftovers)), 'unit');
    const message = say`Expect about ${count} left at the end of the season, ${Math.round((100 * leftovers) / unitsInPlay(problem))}% of the stock.`;
    notes.push({ code: 'LIKELY_LEFTOVERS', ...message });
  }
  return notes;
}
