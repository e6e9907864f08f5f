import { createCurve, FORMULA_NAMES, FORMULAS } from '@rungs/pricing-core/internal';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { CurveFields } from '../../../lib/api/plan-fields.ts';
import { demandDraftOf, resolveDemand, validDemand } from '../draft/demand.ts';
import { anchorOf, asEstimates, asFormula, asPoints, likelyPrice } from './convert.ts';
import { movePoint } from './move-point.ts';

const CURVES = [
  { exponential: { mean: 31.123456789012 } },
  { uniform: { min: 40, max: 120 } },
  { logit: { midpoint: 80, spread: 18 } },
  { lognormal: { median: 70, sigma: 1.5 } },
  { weibull: { shape: 9, scale: 90 } },
  { constantElasticity: { elasticity: 0.6, minPrice: 5 } },
  {
    points: [
      { price: 20, share: 0.75 },
      { price: 150, share: 0 },
    ],
  },
];

it.each(FORMULA_NAMES)('asks the server for every parameter of the %s curve', (name) => {
  const [fragment]: any = CurveFields.definitions;
  const curve = fragment.selectionSet.selections.find((field: any) => field.name.value === name);
  expect(curve.selectionSet.selections.map((field: any) => field.name.value)).toEqual(
    Object.keys(FORMULAS[name].parameters),
  );
});

it.each(CURVES)('opens and saves %j unchanged', (curve) => {
  const demand = { arrivalsPerDay: 12, curve };
  expect(resolveDemand(demandDraftOf(demand))).toEqual(demand);
});

it.each(CURVES)('keeps the sales at the anchor when %j is edited another way', (curve) => {
  const demand = { arrivalsPerDay: 12, curve };
  const anchor = anchorOf(demand, likelyPrice(demand, 10));
  const reading = { demand, anchor, currency: 'USD' };
  const sales = ({ arrivalsPerDay, curve: input }: any) => arrivalsPerDay * createCurve(input).share(anchor);
  const formulas = FORMULA_NAMES.map((family) => asFormula(reading, family));
  for (const draft of [asEstimates(reading), asPoints(reading), ...formulas]) {
    expect(sales(validDemand(draft)) / sales(demand)).toBeCloseTo(1, 1);
  }
});

it.each(['estimates', 'points'] as const)('leaves a valid curve wherever %s are dragged', async (source) => {
  const moves = fc.array(
    fc.record({
      index: fc.nat(5),
      price: fc.integer({ min: 60, max: 140 }),
      units: fc.integer({ min: -5, max: 40 }),
    }),
  );
  await fc.assert(
    fc.property(moves, (drags) => {
      const reading = { demand: { arrivalsPerDay: 6, curve: CURVES[2]! }, anchor: 100, currency: 'USD' };
      const draft = (source === 'estimates' ? asEstimates : asPoints)(reading);
      for (const { index, ...target } of drags) {
        draft.points = movePoint(
          draft.points,
          index % draft.points.length,
          target,
          { price: 1, units: 0.5 },
          source === 'estimates',
        );
        const [prices, units] = [
          draft.points.map((point) => Number(point.price)),
          draft.points.map((point) => Number(point.units)),
        ];
        expect([...new Set(prices)].sort((a, b) => a - b)).toEqual(prices);
        expect([...(source === 'estimates' ? new Set(units) : units)].sort((a, b) => b - a)).toEqual(units);
        expect(Math.min(...units)).toBeGreaterThanOrEqual(source === 'estimates' ? 0.5 : 0);
      }
    }),
    { seed: 1 },
  );
});
