import type { Product, Scenario } from '@rungs/db';
import {
  type DemandFit,
  formatAmount,
  InputError,
  minorPerMajor,
  parseEvaluateInput,
} from '@rungs/pricing-core';
import { loadProduct } from '../catalog/load-products.ts';
import { storeLadder } from '../planning/ladders/store-ladder.ts';
import { storeScenario } from '../planning/scenarios/create-scenario.ts';
import { solverInput } from '../planning/scenarios/plan.ts';
import { attemptOf, earlierResult, once } from '../server/database/idempotency.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { movedProblem, notFound, refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { FittedSeason, ScenarioCreateFromFitInput } from './fit-inputs.ts';
import { loadFit } from './load-fits.ts';

export const DEFAULT_NAME = 'From sales history';
const FIT_FIELD = ['input', 'fitId'];

/** These mutations take a market's fields directly, not under `market`. */
function outsideMarket(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) =>
      problem.path[0] === 'market' && problem.path.length > 1
        ? movedProblem(problem, problem.path.slice(1))
        : problem,
    ),
  );
}

function seasonMarket({ days, arrivalPattern, monitoringCost, salvageValue }: FittedSeason): object {
  return { days, arrivalPattern, monitoringCost, salvageValue };
}

/** Refuses a season that no product could use. Policy and rules depend on each product's currency, and fail with it. */
export function checkSeason(season: FittedSeason): void {
  try {
    parseEvaluateInput({
      market: { ...seasonMarket(season), stock: 1, arrivalsPerDay: 1, curve: { exponential: { mean: 1 } } },
    });
  } catch (error) {
    throw outsideMarket(error);
  }
}

function rulesFor(season: FittedSeason, fit: DemandFit, currency: string): FittedSeason['rules'] {
  if (!season.withinPricesSeen) return season.rules;
  const amount = (price: number) =>
    formatAmount(Math.max(Math.round(price * minorPerMajor(currency)), 1), currency);
  const { minPrice, maxPrice } = season.rules ?? {};
  return Object.assign({}, season.rules, {
    minPrice: minPrice ?? amount(fit.lowestPrice),
    maxPrice: maxPrice ?? amount(fit.highestPrice),
  });
}

/** Solves first, so that a plan which cannot be solved leaves nothing behind. Returns the step that stores it. */
export async function prepareScenario(
  context: Context,
  product: Product,
  { fit, currency }: { fit: DemandFit; currency: string },
  season: FittedSeason & { stock?: number | null },
): Promise<(tx: Transaction) => Promise<Scenario>> {
  if (!fit.demand)
    throw refusal('INVALID', FIT_FIELD, `The fit has no curve. ${fit.warnings[0]?.message ?? ''}`);
  if (currency !== product.currency) {
    throw refusal(
      'CONFLICT',
      FIT_FIELD,
      `The fit is in ${currency}, but the product is priced in ${product.currency}. Fit it again.`,
    );
  }
  const stock = season.stock ?? product.stock;
  if (stock === null)
    throw refusal(
      'INVALID',
      ['input', 'stock'],
      `stock is needed, because that of ${product.sku} is unknown.`,
    );

  const plan = {
    market: { ...seasonMarket(season), ...fit.demand, stock },
    policy: season.policy,
    rules: rulesFor(season, fit, currency),
  };
  try {
    const input = solverInput(plan, product);
    const solution = await context.solver.run('solve', input);
    return async (tx) => {
      const scenario = await storeScenario(tx, context, product, {
        ...plan,
        name: season.name ?? DEFAULT_NAME,
        startsAt: season.startsAt,
      });
      await storeLadder(tx, context, { scenario: { ...scenario, product }, input, start: null }, solution);
      return scenario;
    };
  } catch (error) {
    throw outsideMarket(error);
  }
}

export async function createScenarioFromFit(
  context: Context,
  input: ScenarioCreateFromFitInput,
): Promise<Scenario> {
  const attempt = attemptOf('scenarioCreateFromFit', input);
  const create = async (): Promise<string> => {
    const fit = await loadFit(context, input.fitId);
    const product = fit && (await loadProduct(context, fit.productId));
    if (!fit || !product) throw notFound(FIT_FIELD, 'fit', input.fitId);
    const store = await prepareScenario(context, product, fit, input);
    return inTransaction(context, (tx) => once(tx, attempt, async () => (await store(tx)).id));
  };
  const id = (await earlierResult(context.prisma, attempt)) ?? (await create());
  return context.prisma.scenario.findUniqueOrThrow({ where: { id } });
}
