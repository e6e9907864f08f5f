import { describe, expect, it } from 'vitest';
import { fitDemand } from '../fitting/fit-demand.ts';
import { marketOfFit } from '../fitting/fitted-market.ts';
import { forecastSales } from '../fitting/forecast.ts';
import { elasticityOf, simulateSales, TRUTHS } from '../fitting/testing/sales.ts';
import { Random } from '../numerics/random.ts';
import { weighHistory } from './evidence.ts';
import { fitInGroup } from './fit-in-group.ts';
import { poolEvidence } from './group.ts';
import { fitLikeAnother, fitLikeGroup, fitToSellThrough } from './without-history.ts';

const WEEKS = 12;

/** A style that sells a few a week. A quarter never change their price; the rest have a markdown or two promotions. */
function inventStyle(seed: number, centre: number) {
  const random = new Random(seed, 7, 0);
  const elasticity = centre * Math.exp(0.25 * random.normal());
  const listPrice = Math.round(30 + 120 * random.next());
  const perDay = (4 * Math.exp(0.7 * random.normal())) / 7;
  const truth = {
    arrivalsPerDay: perDay * 2 ** elasticity,
    curve: { constantElasticity: { elasticity, minPrice: listPrice / 2 } },
  };
  const from = 6 + Math.floor(5 * random.next());
  const isCheap = [
    () => false,
    (week) => week >= from,
    (week) => week >= from,
    (week) => week % 6 === from % 6,
  ][seed % 4];
  const price = (week: number) => listPrice * (week < WEEKS && isCheap(week) ? 0.75 : 1);
  const periods = simulateSales(truth, seed, { periods: 2 * WEEKS, days: 7, noise: 0.15, price });
  return { truth, listPrice, history: { periods: periods.slice(0, WEEKS) }, ahead: periods.slice(WEEKS) };
}

const groupOf = (styles) => ({
  name: 'the collection Knitwear',
  ...poolEvidence(styles.flatMap(({ history }) => weighHistory(history) ?? [])),
});
const inGroup = (history, group, pooled = true) =>
  fitInGroup(history, { evidence: weighHistory(history)!, pooled }, group);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

const collections = [1.2, 1.5, 1.8, 2.1, 2.5, 3, 3.5, 4].map((centre, i) =>
  Array.from({ length: 50 }, (_, j) => inventStyle(50 * i + j, centre)),
);

describe('400 styles with twelve thin weeks', () => {
  const styles = collections.flatMap((members) => {
    const group = groupOf(members);
    return members
      .filter(({ history }) => weighHistory(history))
      .map((style) => ({ ...style, fit: inGroup(style.history, group) }));
  });

  it('nearly all get a curve', () => {
    expect(styles.filter(({ fit }) => fit.demand).length).toBeGreaterThanOrEqual(0.95 * 400);
  });

  it('miss the elasticity by at most half as much as those that get a curve alone', () => {
    const pairs = styles
      .map((style) => ({ ...style, alone: fitDemand(style.history) }))
      .filter(({ alone }) => alone.demand);
    const miss = (fit, truth) => Math.abs(fit.elasticity - elasticityOf(truth, fit.meanPrice));
    const pooled = mean(pairs.map(({ fit, truth }) => miss(fit, truth)));
    const alone = mean(pairs.map((pair) => miss(pair.alone, pair.truth)));
    expect(pooled).toBeLessThanOrEqual(alone / 2);
  });

  it('have honest intervals and forecasts', () => {
    const elasticities = styles.map(({ fit, truth }) => {
      const elasticity = elasticityOf(truth, fit.meanPrice);
      return Number(fit.elasticityLow <= elasticity && elasticity <= fit.elasticityHigh);
    });
    const sales = styles.map(({ fit, ahead, listPrice }) => {
      const { unitsLow, unitsHigh } = forecastSales(fit, [{ days: 7 * WEEKS, price: listPrice }]);
      const sold = WEEKS * mean(ahead.map(({ units }) => units));
      return Number(unitsLow <= sold && sold <= unitsHigh);
    });
    expect(mean(elasticities)).toBeGreaterThanOrEqual(0.9);
    expect(mean(sales)).toBeGreaterThanOrEqual(0.7);
    expect(mean(sales)).toBeLessThanOrEqual(0.9);
  });
});

describe('one product in a collection of elasticity 4', () => {
  const group = groupOf(collections[7]);
  const sales = (options) => ({ periods: simulateSales(TRUTHS.EXPONENTIAL, 1, options) });

  it('borrows all at one price, with wider doubt, and little with a rich history', () => {
    const [onePrice, rich] = [
      inGroup(sales({ price: () => 45 }), group, false),
      inGroup(sales({}), group, false),
    ];
    expect(onePrice.elasticity).toBeGreaterThan(3.3);
    expect(codesOf(onePrice)).toEqual(['ONE_PRICE']);
    expect(rich.elasticity).toBeCloseTo(2.25, 0.3);
    expect(marketOfFit(onePrice)!.uncertainty.willingnessToPay).toBeGreaterThan(
      marketOfFit(rich)!.uncertainty.willingnessToPay,
    );
    expect([weighHistory(sales({}))!.standsAlone, weighHistory(sales({ periods: 3 }))!.standsAlone]).toEqual([
      true,
      false,
    ]);
  });

  it('is not believed if its sales rise with price', () => {
    const periods = sales({}).periods.map((period) => ({ ...period, price: 90 - period.price }));
    const fit = inGroup({ periods }, group, false);
    expect(fit.elasticity).toBeGreaterThan(3.3);
    expect(codesOf(fit)).toEqual(['SALES_RISE_WITH_PRICE']);
  });

  it('is told when no price in its collection ever moved', () => {
    const history = sales({ price: () => 45 });
    expect(codesOf(inGroup(history, groupOf([{ history }, { history }])))).toEqual([
      'ONE_PRICE',
      'UNCERTAIN',
    ]);
  });

  it('without a sale, sells at its list price like the collection, like another or to a target', () => {
    const weekAtList = (fit) => forecastSales(fit, [{ days: 7, price: 200 }]).units;
    expect(weekAtList(fitLikeGroup(200, group))).toBeCloseTo(4, -0.3);
    const fit = fitDemand(sales({}));
    const like = fitLikeAnother(200, { name: 'COAT', fit, listPrice: 50 });
    expect(weekAtList(like)).toBeCloseTo(forecastSales(fit, [{ days: 7, price: 50 }]).units, 3);
    expect(weekAtList(fitToSellThrough(200, { share: 0.8, stock: 100, days: 70 }, group))).toBeCloseTo(8, 3);
    expect(fitLikeGroup(200, groupOf([]))).toBeNull();
  });
});
