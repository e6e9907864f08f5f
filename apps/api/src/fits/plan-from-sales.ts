import type { Product } from '@rungs/db';
import { inTransaction } from '../server/database/transaction.ts';
import type { Context } from '../server/runtime/context.ts';
import type { FittedSeason } from './fit-inputs.ts';
import { storeFit } from './fit-product.ts';
import { Forecaster, type ForecastOptions } from './forecaster.ts';
import { loadLatestFit, type StoredFit } from './load-fits.ts';
import { type PreparedScenario, prepareScenario } from './scenario-from-fit.ts';

/** How a job gets its curves. Jobs started by 0.1.0 have only `refit`. */
export interface Forecasting extends Partial<
  Pick<ForecastOptions, 'borrow' | 'like' | 'sellThrough' | 'days'>
> {
  /** The same for all items of one job, and for no other, so that they read each collection once. */
  readonly runId?: string;
  readonly refit: boolean;
}

/** A job's batches may run in any process, and each process keeps the forecasters of its latest few jobs. */
const forecasters = new Map<string, Forecaster>();
const FORECASTERS_KEPT = 4;

function forecasterFor({ runId = '', borrow = 'NONE', like, sellThrough, days }: Forecasting): Forecaster {
  const forecaster = forecasters.get(runId) ?? new Forecaster({ borrow, like, sellThrough, days });
  forecasters.set(runId, forecaster);
  for (const old of [...forecasters.keys()].slice(0, -FORECASTERS_KEPT)) forecasters.delete(old);
  return forecaster;
}

/** A new fit is stored even if no scenario comes of it, so that the product's page can show why. */
export async function fitFor(context: Context, lead: Product, input: Forecasting): Promise<StoredFit> {
  const latest = input.refit ? null : await loadLatestFit(context, lead.id);
  const overruled = latest?.periods === 0 && (input.like ?? input.sellThrough) != null;
  if (
    latest?.demand &&
    latest.currency === lead.currency &&
    (latest.styleCode ?? null) === lead.styleCode &&
    !overruled
  )
    return latest;
  const fitted = await forecasterFor(input).fit(context, lead);
  return inTransaction(context, (tx) => storeFit(tx, context, lead, fitted));
}

/** Forecasts and solves one style, or one product in none. Throws a refusal that says why there is no plan. */
export async function planFromSales(
  context: Context,
  lead: Product,
  input: Forecasting & FittedSeason,
): Promise<PreparedScenario> {
  return prepareScenario(context, lead, await fitFor(context, lead, input), input);
}
