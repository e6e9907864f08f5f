import type { Product } from '@rungs/db';
import {
  checkSellThrough,
  type DemandFit,
  fitLikeAnother,
  fitLikeGroup,
  type FitOptions,
  fitToSellThrough,
  minorPerMajor,
  type SalesPeriod,
} from '@rungs/pricing-core/internal';
import { loadProduct } from '../catalog/load-products.ts';
import { leadIdOf, priceNameOf } from '../catalog/styles.ts';
import { asRefusal, type Refusal, refusal } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import { type Borrowing, Groups, type Peers } from './groups.ts';
import { readStyleSales, stockOf, type StyleSales } from './style-sales.ts';

export interface NewFit {
  readonly fit: DemandFit;
  readonly periods: SalesPeriod[];
  readonly stockOutDays: number;
}

export interface ForecastOptions extends FitOptions {
  readonly borrow: Borrowing;
  /** A style's code or a SKU, for those that have never sold to sell like. */
  readonly like?: string | null;
  /** Or the share of their stock that those are to sell at the list price in `days`. */
  readonly sellThrough?: number | null;
  readonly days?: number | null;
  /** Apply `like` or `sellThrough` to those that have sold too. */
  readonly ignoreSales?: boolean;
}

export type Forecasted = { readonly lead: Product } & (
  { readonly fitted: NewFit } | { readonly refusal: Refusal }
);

const listPriceOf = ({ listPrice, currency }: Product): number | null =>
  listPrice ? Number(listPrice) / minorPerMajor(currency) : null;

export async function leadOf(context: Context, product: Product): Promise<Product> {
  return (await loadProduct(context, leadIdOf(product))) ?? product;
}

async function findModel(context: Context, like: string): Promise<Product> {
  const name = like.trim();
  const product =
    (await context.prisma.product.findFirst({ where: { styleCode: name } })) ??
    (await context.prisma.product.findUnique({ where: { sku: name } }));
  if (product) return leadOf(context, product);
  throw refusal(
    'NOT_FOUND',
    ['input', 'like'],
    `No style or product is called ${JSON.stringify(name.slice(0, 100))}.`,
  );
}

/** Refuses options that no product could use. */
export async function checkForecastOptions(
  context: Context,
  { like, sellThrough, days }: ForecastOptions,
): Promise<void> {
  if (like != null && sellThrough != null) {
    throw refusal('INVALID', ['input', 'like'], 'like and sellThrough contradict each other. Give one.');
  }
  if (like != null) await findModel(context, like);
  if (sellThrough == null) return;
  checkSellThrough(sellThrough);
  if (!(days != null && days > 0))
    throw refusal('INVALID', ['input', 'days'], 'days must be above 0, to go with sellThrough.');
}

/** Gives styles their curves. Keep one for a whole selection: it remembers what their collections have in common. */
export class Forecaster {
  readonly #groups: Groups;
  #model: Parameters<typeof fitLikeAnother>[1] | undefined;

  constructor(private readonly options: ForecastOptions) {
    this.#groups = new Groups(options.borrow);
  }

  /** With no others to borrow from, this holds only what is usual in any shop. */
  async #peersOrUsual(context: Context, lead: Product): Promise<Peers> {
    const peers = await this.#groups.find(context, lead);
    return (
      peers ?? {
        group: { ...(await context.solver.run('poolEvidence', [])), name: 'the whole shop' },
        ids: new Set(),
      }
    );
  }

  async #fromSales(context: Context, { lead, history, evidence }: StyleSales): Promise<DemandFit | null> {
    if (!evidence) return null;
    const { family, controls, borrow } = this.options;
    const alone = family != null || evidence.standsAlone || !(await this.#groups.find(context, lead));
    const own = alone ? await context.solver.run('fitDemand', history, { family, controls }) : null;
    if (own && (own.demand || family != null || borrow !== 'SHOP')) return own;
    const { group, ids } = await this.#peersOrUsual(context, lead);
    return context.solver.run('fitInGroup', history, { evidence, pooled: ids.has(lead.id) }, group);
  }

  async #likeAnother(context: Context, listPrice: number, like: string): Promise<DemandFit> {
    if (!this.#model) {
      const lead = await findModel(context, like);
      for await (const sales of readStyleSales(context, [lead])) {
        const fit = await this.#fromSales(context, sales);
        if (fit) this.#model = { name: priceNameOf(lead), fit, listPrice: listPriceOf(lead) };
      }
    }
    const fit = this.#model && fitLikeAnother(listPrice, this.#model);
    if (fit) return fit;
    throw refusal(
      'INVALID',
      ['input', 'like'],
      `The sales of ${JSON.stringify(like)} give no curve to sell like.`,
    );
  }

  async #withoutSales(context: Context, lead: Product): Promise<DemandFit> {
    const { like, sellThrough, days } = this.options;
    const listPrice = listPriceOf(lead);
    const none = (why: string): Refusal =>
      refusal(
        'INVALID',
        ['input', 'sku'],
        `sku ${JSON.stringify(lead.sku)} has no sales history to fit${why}`,
      );
    const peers = like == null && sellThrough == null ? await this.#groups.find(context, lead) : undefined;
    const ADVICE =
      '. Import one, say what it sells like, or state what you would expect to sell at two prices.';
    if (peers === null) throw none(ADVICE);
    if (listPrice === null) throw none(', and no list price to start from.');
    if (like != null) return this.#likeAnother(context, listPrice, like);
    if (sellThrough != null && days != null) {
      const stock = await stockOf(context, lead);
      if (!stock) throw none(', and no stock to sell a share of.');
      const { group } = await this.#peersOrUsual(context, lead);
      return fitToSellThrough(listPrice, { share: sellThrough, stock, days }, group);
    }
    const fit = peers && fitLikeGroup(listPrice, peers.group);
    if (!fit) throw none(ADVICE);
    return fit;
  }

  /** For each lead in turn, a fit or why there is none. Nothing is stored. */
  async *forecast(context: Context, leads: readonly Product[]): AsyncGenerator<Forecasted> {
    for await (const sales of readStyleSales(context, leads)) {
      const { lead, history } = sales;
      try {
        const fit =
          (this.options.ignoreSales ? null : await this.#fromSales(context, sales)) ??
          (await this.#withoutSales(context, lead));
        const { periods, stockOutDays } = fit.periods > 0 ? history : { periods: [], stockOutDays: 0 };
        yield { lead, fitted: { fit, periods, stockOutDays } };
      } catch (error) {
        const refused = asRefusal(error);
        if (!refused) throw error;
        yield { lead, refusal: refused };
      }
    }
  }

  async fit(context: Context, lead: Product): Promise<NewFit> {
    for await (const result of this.forecast(context, [lead])) {
      if ('refusal' in result) throw result.refusal;
      return result.fitted;
    }
    throw new Error(`${lead.sku} was not forecast.`);
  }
}
