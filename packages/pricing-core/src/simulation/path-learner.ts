import { clamp, firstIndex } from '../numerics/search.ts';
import { slides } from '../schedules/shape.ts';
import { addFall, FALL_SUMS, fallRates, type Surplus, surplusAfter } from './falls.ts';
import {
  type Beliefs,
  type Learner,
  NO_WAIT,
  type Shopper,
  sumsAt,
  valueAfter,
  worthToBeat,
} from './outlook.ts';
import { Replay } from './replay.ts';
import type { Stage } from './stage.ts';

/** Beliefs are kept for each of this many equal parts of the season. */
const SLICES = 48;
/** The waits, in slices of the season. One more wait follows them: until the season's last moment. */
const WAITS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const TO_THE_END = WAITS.length;
/** Prices within about 3% of each other are taken to foretell the same. */
const LEVELS_PER_LOG = 32;
/** A situation seen in fewer seasons is judged by the nearest one that was seen often enough. */
const FEWEST_SEASONS = 5;
/** Beliefs about whole price paths are noisy, so a smaller gain could not be told from none. */
const CLOSE_ENOUGH = 5e-4;

const levelOf = (price: number) => Math.round(LEVELS_PER_LOG * Math.log1p(price));
/** A situation's sums are the number of seasons that were in it, then the falls for each wait. */
const sumsFor = (wait: number) => 1 + wait * FALL_SUMS;

/** For each slice of the season, the price levels seen often enough to judge by, in ascending order. */
function situationsIn(beliefs: Beliefs) {
  const slices = Array.from(
    { length: SLICES },
    (): { level: number; sums: Float64Array; surplus?: Surplus[] }[] => [],
  );
  for (const [key, sums] of [...beliefs].sort(([a], [b]) => a - b)) {
    if (sums[0] >= FEWEST_SEASONS) slices[key % SLICES].push({ level: Math.floor(key / SLICES), sums });
  }
  return slices;
}

/**
 * Where later prices depend on sales, shoppers learn from whole seasons: given the time and the price they find,
 * how far the price has fallen after each wait, and how often a unit was left.
 */
export function pathLearner(stage: Stage): Learner {
  const { policy, checkedFall } = stage;
  const { startDay, days } = policy;
  const width = (days - startDay) / SLICES;
  const sliceOn = (day: number) => clamp(Math.floor((day - startDay) / width), 0, SLICES - 1);
  const waitsIn = Array.from({ length: SLICES }, (_, slice) => [
    ...WAITS.flatMap((length, wait) => (slice + length < SLICES ? [wait] : [])),
    TO_THE_END,
  ]);
  const returnDay = (day: number, wait: number) => (wait === TO_THE_END ? days : day + WAITS[wait] * width);

  return {
    // Shoppers herd to whichever moment was last cheap, so the weight must keep shrinking: 1/2, 2/5, 1/3 and so on.
    damping: ({ round }) => 2 / (round + 3),
    closeEnough: CLOSE_ENOUGH,

    observe: (beliefs, movements, offset) => {
      const replay = new Replay(stage, movements);
      const foundAt = (day: number, turn: number) => {
        replay.goTo(day, turn);
        return { day, price: replay.till.priceOn(day), served: replay.served };
      };
      const found = waitsIn.map((_, slice) => foundAt(startDay + (slice + offset) * width, 0));
      const atTheEnd = foundAt(days, offset);
      found.forEach(({ day, price, served }, slice) => {
        if (served === 0) return;
        const sums = sumsAt(beliefs, levelOf(price) * SLICES + slice, sumsFor(TO_THE_END + 1));
        sums[0] += served;
        for (const wait of waitsIn[slice]) {
          const then = wait === TO_THE_END ? atTheEnd : found[slice + WAITS[wait]];
          addFall(sums, sumsFor(wait), {
            days: returnDay(day, wait) - day,
            price,
            later: then.price,
            servedBefore: served,
            servedAfter: Math.min(served, then.served),
          });
        }
      });
    },

    outlook: (beliefs) => {
      const slices = situationsIn(beliefs);
      // Rounding a slide can add one minor unit to a fall, which is no reason to wait.
      const rounding = slides(policy) ? 1 : 0;
      let fastestFall = 0;
      slices.forEach((situations, slice) => {
        for (const { sums } of situations) {
          for (const wait of waitsIn[slice]) {
            const { seen, certain } = fallRates(sums, sumsFor(wait), sums[0], rounding);
            // Some sampled falls are high by luck, so one above the feasibility check's counts only as far as it is certain.
            fastestFall = Math.max(fastestFall, Math.min(seen, checkedFall), certain);
          }
        }
      });

      const surplusFor = ({ day, price }: Shopper): Surplus[] | null => {
        const known = slices[sliceOn(day)];
        if (known.length === 0) return null;
        const level = levelOf(price);
        const nearest =
          known[firstIndex(known.length - 1, (i) => known[i].level + known[i + 1].level >= 2 * level)];
        const { sums } = nearest;
        return (nearest.surplus ??= waitsIn[0].map((wait) => surplusAfter(sums, sumsFor(wait), sums[0])));
      };
      const worthOf = (surplus: Surplus[] | null, shopper: Shopper, wait: number) => {
        const length = returnDay(shopper.day, wait) - shopper.day;
        const gain = surplus ? surplus[wait](valueAfter(shopper, length), shopper.price) : 0;
        return gain - shopper.monitoringCost * length;
      };

      return {
        fastestFall,
        returnDay,
        worth: (shopper, wait) => worthOf(surplusFor(shopper), shopper, wait),
        choose: (shopper) => {
          const surplus = surplusFor(shopper);
          let best = NO_WAIT;
          let toBeat = worthToBeat(shopper);
          for (const wait of waitsIn[sliceOn(shopper.day)]) {
            const worth = worthOf(surplus, shopper, wait);
            if (worth <= toBeat) continue;
            best = wait;
            toBeat = worth;
          }
          return best;
        },
      };
    },
  };
}
