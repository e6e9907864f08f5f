import { clamp, firstIndex } from '../numerics/search.ts';
import type { DatedPrices } from '../schedules/schedule-reader.ts';
import { type Learner, NO_WAIT, type Shopper, sumsAt, valueAfter, worthToBeat } from './outlook.ts';
import { Replay } from './replay.ts';
import type { Stage } from './stage.ts';

/** The season is cut into this many stretches, and at each step, to learn whether stock is left in each. */
const SLICES = 96;
/** The weight of the latest round grows gently, is halved after an overshoot, and stays within these bounds. */
const WEIGHT = { growth: 1.15, afterOvershoot: 0.5, least: 0.05, most: 0.95 };
/** Only chances are learnt, and they converge, so the search can go on until next to nothing is gained. */
const CLOSE_ENOUGH = 1e-6;

/**
 * A calendar's prices are announced, so only one chance has to be learnt for each step: that it applies and a unit is
 * left. The waits are its steps: between two of them the price stands still while stock runs down.
 */
export function calendarLearner(stage: Stage, { fromDay, prices, ifStockAbove }: DatedPrices): Learner {
  const { startDay, days } = stage.policy;
  const grid = Array.from({ length: SLICES }, (_, i) => startDay + ((days - startDay) * i) / SLICES);
  const starts = [...new Set([...grid, ...fromDay.filter((day) => day > startDay)])].sort((a, b) => a - b);
  const middles = starts.map((day, i) => (day + (starts.at(i + 1) ?? days)) / 2);
  const stretchOn = (day: number) => firstIndex(starts.length - 1, (i) => starts[i + 1] > day);
  const stepIn = starts.map((day) => firstIndex(fromDay.length - 1, (i) => fromDay[i + 1] > day));
  const nextCheaper = prices.map((price, step) => prices.findIndex((later, i) => i > step && later < price));
  // A step that is sure to come beats the dearer ones after it. One that may be skipped does not.
  const nextToWeigh = (step: number) =>
    ifStockAbove ? (step + 1 < prices.length ? step + 1 : -1) : nextCheaper[step];

  // A shopper who sees that a markdown was skipped learns that the product sells well, so each has its own beliefs.
  // They are the stock found in each stretch, followed by the chance of a unit at each step.
  const situationOf = (step: number, price: number) =>
    ifStockAbove ? step * prices.length + prices.lastIndexOf(price, step) : 0;
  const sumsLength = starts.length + prices.length;

  return {
    // Chances answer beliefs smoothly, so long steps are safe until one overshoots.
    damping: ({ weight, overshot }) =>
      clamp(weight * (overshot ? WEIGHT.afterOvershoot : WEIGHT.growth), WEIGHT.least, WEIGHT.most),
    closeEnough: CLOSE_ENOUGH,

    observe: (beliefs, movements) => {
      const replay = new Replay(stage, movements);
      const situations = new Set<Float64Array>();
      let sums: Float64Array = new Float64Array(0);
      middles.forEach((middle, stretch) => {
        const step = stepIn[stretch];
        if (stretch === 0 || step !== stepIn[stretch - 1]) {
          const chance = replay.servedInQueue(fromDay[step]);
          const price = replay.till.priceOn(fromDay[step]);
          if (price === prices[step])
            for (const earlier of situations) earlier[starts.length + step] += chance;
          sums = sumsAt(beliefs, situationOf(step, price), sumsLength);
          situations.add(sums);
        }
        replay.goTo(middle, 0);
        sums[stretch] += replay.served;
      });
    },

    outlook: (beliefs) => {
      const chancesFor = ({ day, price }: Shopper): ((step: number) => number) => {
        const stretch = stretchOn(day);
        const sums = beliefs.get(situationOf(stepIn[stretch], price));
        return (step) =>
          sums?.[starts.length + step] ? Math.min(sums[starts.length + step] / sums[stretch], 1) : 0;
      };
      const worthAt = (chance: number, shopper: Shopper, step: number) => {
        const wait = fromDay[step] - shopper.day;
        return chance * Math.max(valueAfter(shopper, wait) - prices[step], 0) - shopper.monitoringCost * wait;
      };
      return {
        fastestFall: Infinity,
        returnDay: (_day, step) => fromDay[step],
        worth: (shopper, step) => worthAt(chancesFor(shopper)(step), shopper, step),
        choose: (shopper) => {
          const chanceAt = chancesFor(shopper);
          let best = NO_WAIT;
          let toBeat = worthToBeat(shopper);
          for (let step = nextToWeigh(stepIn[stretchOn(shopper.day)]); step >= 0; step = nextToWeigh(step)) {
            const worth = worthAt(chanceAt(step), shopper, step);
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
