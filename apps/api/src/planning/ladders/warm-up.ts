import { type EvaluateInput, parseEvaluateInput } from '@rungs/pricing-core';
import type { Services } from '../../server/runtime/context.ts';

const MARKET = { stock: 100, days: 56, arrivalsPerDay: 8, curve: { exponential: { mean: 60 } } };
const USUAL_WORK: EvaluateInput[] = [
  { market: MARKET },
  {
    market: { ...MARKET, curve: { logit: { midpoint: 80, spread: 18 } } },
    rules: { priceEndings: ['0.99'], maxRungs: 6 },
  },
  { market: { ...MARKET, uncertainty: { traffic: 0.3, willingnessToPay: 0.15 } } },
];
const ROUNDS = 3;

/** A thread takes a while to start, and its first solves run several times slower than later ones. */
export async function warmUpSolver({ solver, logger }: Services): Promise<void> {
  // One thread is enough for someone at the workbench: an idle pool hands each task to its first.
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const input of USUAL_WORK) await solver.run('solve', parseEvaluateInput(input));
    }
  } catch (error) {
    logger.debug({ err: error }, 'the solver was not warmed up');
  }
}
