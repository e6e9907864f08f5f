import { clamp, firstIndex } from '../numerics/search.ts';
import type { Policy } from '../schedules/policy.ts';
import type { DatedPrices } from '../schedules/schedule-reader.ts';
import { type Learner, NO_WAIT, type Shopper, sumsAt, valueAfter, worthToBeat } from './outlook.ts';

/** The season is cut into this many stretches, and at each step, to learn whether stock is left in each. */
const SLICES = 96;
/** The weight of the latest round grows gently, is halved after an overshoot, and stays within these bounds. */
const WEIGHT = { growth: 1.15, afterOvershoot: 0.5, least: 0.05, most: 0.95 };
/** Only chances are learnt, and they converge, so the search can go on until next to nothing is gained. */
const CLOSE_ENOUGH = 1e-6;
const [IN_STOCK, SERVED] = [0, 1];

/**
 * A calendar's prices are announced, so only the chance of a unit has to be learnt. The waits are its steps: between
 * two of them the price stands still while stock runs down, so no other day can be better.
 */
export function calendarLearner(policy: Policy, { fromDay, prices }: DatedPrices): Learner {
  const { startDay, days, stock } = policy;
  const grid = Array.from({ length: SLICES }, (_, i) => startDay + ((days - startDay) * i) / SLICES);
  const starts = [...new Set([...grid, ...fromDay.filter((day) => day > startDay)])].sort((a, b) => a - b);
  const middles = starts.map((day, i) => (day + (starts.at(i + 1) ?? days)) / 2);
  const stretchOn = (day: number) => firstIndex(starts.length - 1, (i) => starts[i + 1] > day);
  const stepIn = starts.map((day) => firstIndex(fromDay.length - 1, (i) => fromDay[i + 1] > day));
  const nextCheaper = prices.map((price, step) =>
    prices.findIndex((later, i) => i > step && later < price && fromDay[i] <= days),
  );

  return {
    // Chances answer beliefs smoothly, so long steps are safe until one overshoots.
    damping: ({ weight, overshot }) =>
      clamp(weight * (overshot ? WEIGHT.afterOvershoot : WEIGHT.growth), WEIGHT.least, WEIGHT.most),
    closeEnough: CLOSE_ENOUGH,

    observe: (beliefs, sales) => {
      const last = sales.at(stock - 1) ?? { day: Infinity, turn: 1 };
      const inStock = sumsAt(beliefs, IN_STOCK, starts.length);
      for (let i = 0; i < middles.length && middles[i] < last.day; i++) inStock[i]++;
      const served = sumsAt(beliefs, SERVED, fromDay.length);
      // One more shopper in the queue that took the last unit is served if her turn comes before that sale's.
      fromDay.forEach((day, i) => (served[i] += day < last.day ? 1 : day === last.day ? last.turn : 0));
    },

    outlook: (beliefs) => {
      const inStock = sumsAt(beliefs, IN_STOCK, starts.length);
      const served = sumsAt(beliefs, SERVED, fromDay.length);
      const worthFrom = (stretch: number, shopper: Shopper, step: number) => {
        const chance = served[step] > 0 ? Math.min(served[step] / inStock[stretch], 1) : 0;
        const wait = fromDay[step] - shopper.day;
        return chance * Math.max(valueAfter(shopper, wait) - prices[step], 0) - shopper.monitoringCost * wait;
      };
      return {
        fastestFall: Infinity,
        returnDay: (_day, step) => fromDay[step],
        worth: (shopper, step) => worthFrom(stretchOn(shopper.day), shopper, step),
        choose: (shopper) => {
          const stretch = stretchOn(shopper.day);
          let best = NO_WAIT;
          let toBeat = worthToBeat(shopper);
          for (let step = nextCheaper[stepIn[stretch]]; step >= 0; step = nextCheaper[step]) {
            const worth = worthFrom(stretch, shopper, step);
            if (worth <= toBeat) continue;
            best = step;
            toBeat = worth;
          }
          return best;
        },
      };
    },
  };
}
