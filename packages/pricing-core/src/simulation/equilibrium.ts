import { datedPrices } from '../schedules/shape.ts';
import { calendarLearner } from './calendar-learner.ts';
import {
  type Beliefs,
  type Learner,
  type Movement,
  NO_WAIT,
  type Outlook,
  type Shopper,
  sumsAt,
  worthNow,
} from './outlook.ts';
import { pathLearner } from './path-learner.ts';
import { createSeason, noCounts } from './season.ts';
import type { Stage } from './stage.ts';

export interface Equilibrium {
  beliefs: Beliefs;
  /** How many times beliefs were tried. 0 where nobody wanted to wait given that nobody else did. */
  rounds: number;
  /** What a strategic shopper would gain on average by choosing afresh, in minor units. */
  remainingGain: number;
}

/** How hard to look: the seasons watched in each round, and the most rounds. */
export interface Search {
  seasons: number;
  maxRounds: number;
}

interface Choice extends Shopper {
  wait: number;
}

/** The search stops when the gain has not fallen for this many rounds. */
const PATIENCE = 8;
const FIRST_WEIGHT = 0.5;
/** The sample of choices from which the gain is estimated. */
const CHOICES_KEPT = 20_000;
/** Its multiples, modulo 1, spread evenly however many are taken. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

const NOBODY_WAITS: Outlook = {
  fastestFall: 0,
  choose: () => NO_WAIT,
  worth: () => 0,
  returnDay: (day) => day,
};

export function learnerFor(stage: Stage): Learner {
  const { policy } = stage;
  const dated = policy.maxFallPerDay === null ? datedPrices(policy) : null;
  return dated ? calendarLearner(stage, dated) : pathLearner(stage);
}

/** Plays the same seasons every round, so that what changes between rounds is behaviour and not luck. */
function watch(stage: Stage, learner: Learner, outlook: Outlook, seasons: number) {
  const seen: Beliefs = new Map();
  const choices: Choice[] = [];
  const counts = noCounts();
  let movements: Movement[] = [];
  let stride = 1;
  let met = 0;
  const play = createSeason(stage, outlook, {
    onMovement: (movement) => movements.push(movement),
    onChoice: ({ day, price, value, valueDecay, monitoringCost }, wait) => {
      if (met++ % stride !== 0) return;
      choices.push({ day, price, value, valueDecay, monitoringCost, wait });
      if (choices.length < CHOICES_KEPT) return;
      // Thinning keeps the sample spread over every season, and over the whole of each.
      for (let i = 0; i < CHOICES_KEPT / 2; i++) choices[i] = choices[2 * i];
      choices.length = CHOICES_KEPT / 2;
      stride *= 2;
    },
  });
  for (let run = 0; run < seasons; run++) {
    movements = [];
    play(run, counts);
    learner.observe(seen, movements, ((run + 1) * GOLDEN_RATIO) % 1);
  }
  return { seen, choices };
}

function gainFromDeviating(choices: readonly Choice[], truth: Outlook): number {
  let sum = 0;
  for (const choice of choices) {
    const worth = (wait: number) => (wait === NO_WAIT ? worthNow(choice) : truth.worth(choice, wait));
    const best = choice.monitoringCost < truth.fastestFall ? truth.choose(choice) : NO_WAIT;
    if (best !== choice.wait) sum += Math.max(worth(best) - worth(choice.wait), 0);
  }
  return sum / Math.max(choices.length, 1);
}

function blend(old: Beliefs, seen: Beliefs, weight: number): Beliefs {
  const blended: Beliefs = new Map();
  const add = (beliefs: Beliefs, share: number) => {
    for (const [key, sums] of beliefs) {
      const target = sumsAt(blended, key, sums.length);
      for (let i = 0; i < sums.length; i++) target[i] += share * sums[i];
    }
  };
  add(old, 1 - weight);
  add(seen, weight);
  return blended;
}

/**
 * Starts from seasons in which nobody waits, lets shoppers answer what they saw, and moves beliefs part of the way
 * towards what then happens. Returns the beliefs under which they regretted least.
 */
export function findEquilibrium(stage: Stage, { seasons, maxRounds }: Search): Equilibrium {
  const learner = learnerFor(stage);
  const first = watch(stage, learner, NOBODY_WAITS, seasons);
  let beliefs = first.seen;
  if (gainFromDeviating(first.choices, learner.outlook(beliefs)) === 0) {
    return { beliefs, rounds: 0, remainingGain: 0 };
  }

  let best = { beliefs, remainingGain: Infinity };
  let [rounds, bestRound, lastGain, weight] = [0, 0, Infinity, FIRST_WEIGHT];
  while (rounds < Math.min(maxRounds, bestRound + PATIENCE)) {
    rounds++;
    const { seen, choices } = watch(stage, learner, learner.outlook(beliefs), seasons);
    const remainingGain = gainFromDeviating(choices, learner.outlook(seen));
    if (remainingGain < best.remainingGain) [best, bestRound] = [{ beliefs, remainingGain }, rounds];
    if (remainingGain <= learner.closeEnough * stage.policy.openingPrice) break;
    weight = learner.damping({ round: rounds, weight, overshot: remainingGain > lastGain });
    lastGain = remainingGain;
    beliefs = blend(beliefs, seen, weight);
  }
  return { ...best, rounds };
}
