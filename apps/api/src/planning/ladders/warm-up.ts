import { randomUUID } from 'node:crypto';
import { type EvaluateInput, parseEvaluateInput, type Solution } from '@rungs/pricing-core';
import { inTransaction } from '../../server/database/transaction.ts';
import { type Context, contextFor, type Services, SYSTEM_ACTOR } from '../../server/runtime/context.ts';
import { storeScenario } from '../scenarios/create-scenario.ts';
import { requireScenario } from '../scenarios/load-scenarios.ts';
import { SOLVED, WITHOUT_SOLUTION } from './load-ladders.ts';
import { storeLadder } from './store-ladder.ts';

const MARKET = { stock: 80, days: 42, arrivalsPerDay: 12.5, curve: { logit: { midpoint: 80, spread: 18 } } };
const RULES = { priceEndings: ['0.99'], maxRungs: 5, maxStepPercent: 20 };
const USUAL = { market: MARKET, rules: RULES };
const OTHERS: EvaluateInput[] = [
  { market: { ...MARKET, curve: { exponential: { mean: 60 } } } },
  { market: { ...MARKET, uncertainty: { traffic: 0.25, willingnessToPay: 0.1 } }, rules: RULES },
];
/** V8 has compiled the solvers' loops by then. */
const ROUNDS = 4;

const ROLL_BACK = new Error('A rehearsal stores nothing.');

/** Prisma compiles each query at its first use, so a scenario and its ladder are saved and rolled back. */
async function rehearseSaving(context: Context, solution: Solution): Promise<void> {
  await inTransaction(context, async (tx) => {
    const product = await tx.product.create({
      data: { sku: randomUUID(), title: 'Warm-up', currency: 'USD' },
    });
    const { id } = await storeScenario(tx, context, product, {
      ...USUAL,
      name: 'Warm-up',
      startsAt: context.now(),
    });
    const request = {
      scenario: await requireScenario(tx, id),
      input: parseEvaluateInput(USUAL),
      start: null,
    };
    const ladder = await storeLadder(tx, context, request, solution);
    await tx.ladder.findUniqueOrThrow({ where: { id: ladder.id }, omit: WITHOUT_SOLUTION });
    await tx.ladder.findMany({ where: { id: { in: [ladder.id] } }, select: SOLVED });
    throw ROLL_BACK;
  }).catch((error: unknown) => {
    if (error !== ROLL_BACK) throw error;
  });
}

/**
 * A first solve would take ten times as long as later ones: a thread has to start, and its code to be compiled.
 * One thread is enough for someone at the workbench, as an idle pool hands each task to its first.
 */
export async function warmUp(services: Services, stopping: AbortSignal): Promise<void> {
  const context = contextFor(services, SYSTEM_ACTOR, { id: 'warm-up', gone: stopping });
  const solve = (input: EvaluateInput): Promise<Solution> =>
    context.solver.run('solve', parseEvaluateInput(input), { start: null });
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const input of [USUAL, ...OTHERS]) await solve(input);
      await rehearseSaving(context, await solve(USUAL));
    }
    services.logger.debug('warmed up');
  } catch (error) {
    if (!stopping.aborted) services.logger.warn({ err: error }, 'could not warm up');
  }
}
