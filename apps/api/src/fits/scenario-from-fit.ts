import type { Product, Scenario } from '@rungs/db';
import {
  type DemandFit,
  formatAmount,
  InputError,
  type FitWarning,
  marketOfFit,
  minorPerMajor,
  planWarnings,
  type Solution,
  parseEvaluateInput,
} from '@rungs/pricing-core';
import { loadProduct } from '../catalog/load-products.ts';
import { storeLadder } from '../planning/ladders/store-ladder.ts';
import { storeScenario } from '../planning/scenarios/create-scenario.ts';
import { planAlone } from '../planning/scenarios/scenario-subject.ts';
import { withStyleSizes } from '../planning/scenarios/style-sizes.ts';
import { cappedInput } from '../planning/scenarios/curve-origin.ts';
import { attemptOf, earlierResult, once } from '../server/database/idempotency.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { movedProblem, notFound, refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { FittedSeason, ScenarioCreateFromFitInput } from './fit-inputs.ts';
import { leadOf } from './forecaster.ts';
import { loadFit } from './load-fits.ts';
import { stockOf } from './style-sales.ts';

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
  // A curve for a product that has never sold has seen no prices to stay within.
  if (!season.withinPricesSeen || fit.periods === 0) return season.rules;
  const amount = (price: number) =>
    formatAmount(Math.max(Math.round(price * minorPerMajor(currency)), 1), currency);
  const { minPrice, maxPrice } = season.rules ?? {};
  return Object.assign({}, season.rules, {
    minPrice: minPrice ?? amount(fit.lowestPrice),
    maxPrice: maxPrice ?? amount(fit.highestPrice),
  });
}

export interface PreparedScenario {
  readonly solution: Solution;
  /** The fit's, and those about the prices that the plan reaches. */
  readonly warnings: FitWarning[];
  readonly store: (tx: Transaction) => Promise<Scenario>;
}

/** Solves first, so that a plan which cannot be solved leaves nothing behind. Returns the step that stores it. */
export async function prepareScenario(
  context: Context,
  product: Product,
  { fit, currency }: { fit: DemandFit; currency: string },
  season: FittedSeason & { stock?: number | null },
): Promise<PreparedScenario> {
  const fitted = marketOfFit(fit);
  if (!fitted) throw refusal('INVALID', FIT_FIELD, `The fit has no curve. ${fit.warnings[0]?.message ?? ''}`);
  if (currency !== product.currency) {
    throw refusal(
      'CONFLICT',
      FIT_FIELD,
      `The fit is in ${currency}, but the product is priced in ${product.currency}. Fit it again.`,
    );
  }
  const stock = season.stock ?? (await stockOf(context, product));
  if (stock === null)
    throw refusal(
      'INVALID',
      ['input', 'stock'],
      `stock is needed, because that of ${product.sku} is unknown.`,
    );

  try {
    const market = await withStyleSizes(context.prisma, product, {
      ...seasonMarket(season),
      ...fitted,
      stock,
    });
    const plan = { market, policy: season.policy, rules: rulesFor(season, fit, currency) };
    const input = cappedInput(plan, product, fit);
    const solution = await context.solver.run('solve', input);
    const store = async (tx: Transaction): Promise<Scenario> => {
      const scenario = await storeScenario(tx, context, product, {
        ...plan,
        name: season.name ?? DEFAULT_NAME,
        startsAt: season.startsAt,
      });
      await storeLadder(tx, context, { scenario: { ...scenario, product }, input, start: null }, solution);
      return scenario;
    };
    return { solution, warnings: planWarnings(fit, solution, input), store };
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
    const alone = fit.styleCode == null;
    const subject = alone ? { ...product, styleCode: null } : await leadOf(context, product);
    const { store } = await prepareScenario(context, subject, fit, input);
    return inTransaction(context, (tx) =>
      once(tx, attempt, async () => {
        if (alone) await planAlone(tx, context, product);
        return (await store(tx)).id;
      }),
    );
  };
  const id = (await earlierResult(context.prisma, attempt)) ?? (await create());
  return context.prisma.scenario.findUniqueOrThrow({ where: { id } });
}
