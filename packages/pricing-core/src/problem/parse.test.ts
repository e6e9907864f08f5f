import { describe, expect, it } from 'vitest';
import { parseEvaluateInput } from '../index.ts';
import { calendar, customLadder, MARKET, problemsOf } from '../testing/helpers.ts';

const market = (change) => ({ market: { ...MARKET, ...change } });
const points = (...pairs) => market({ curve: { points: pairs.map(([price, share]) => ({ price, share })) } });
const firstProblem = (input) => problemsOf(() => parseEvaluateInput({ market: MARKET, ...input }))[0];

describe('parseEvaluateInput', () => {
  it('fills in defaults for nulls, and accepts its own result', () => {
    const curve = { ...MARKET.curve, uniform: null };
    const parsed = parseEvaluateInput({
      ...market({ curve, salvageValue: null }),
      policy: null,
      rules: null,
    });
    expect(parsed).toEqual({
      currency: 'USD',
      market: { ...MARKET, arrivalPattern: null, monitoringCost: 0, salvageValue: 0 },
      policy: { kind: 'RECOMMENDED' },
      rules: {},
    });
    expect(parseEvaluateInput(parsed)).toEqual(parsed);
  });

  it('takes a currency in any case, and an empty pattern as even traffic', () => {
    expect(parseEvaluateInput({ currency: 'jpy', ...market({ arrivalPattern: [] }) })).toMatchObject({
      currency: 'JPY',
      market: { arrivalPattern: null },
    });
  });

  it.each([
    ['market.stock', market({ stock: -1 })],
    ['market.stock', market({ stock: 2.5 })],
    ['market.days', market({ days: 0 })],
    ['market.days', market({ days: '10' })],
    ['market.arrivalsPerDay', market({ arrivalsPerDay: NaN })],
    ['market.salvageValue', market({ salvageValue: Infinity })],
    ['market.arrivalPattern', market({ arrivalPattern: [0, 0] })],
    ['market.arrivalPattern.1', market({ arrivalPattern: [1, -1] })],
    ['market', market({ salvage: 3 })],
    ['market.curve', market({ curve: {} })],
    ['market.curve', market({ curve: { ...MARKET.curve, weibull: { shape: 1, scale: 1 } } })],
    ['market.curve.exponential.mean', market({ curve: { exponential: { mean: 0 } } })],
    ['market.curve.uniform.min', market({ curve: { uniform: { min: 9, max: 3 } } })],
    ['market.curve.points', points([10, 0.5])],
    ['market.curve.points', points([10, 0], [20, 0])],
    ['market.curve.points.1.share', points([10, 0.5], [20, 0.6])],
    ['market.curve.points.0.share', points([10, 50], [20, 0.6])],
    ['market.curve.points.1.price', points([10, 0.5], [10, 0.4])],
    ['rules.maxPrice', market({ curve: { constantElasticity: { elasticity: 1, minPrice: 5 } } })],
    ['currency', { currency: 'XYZ' }],
    ['unitCost', { unitCost: '1.234' }],
    ['rules.minPrice', { currency: 'JPY', rules: { minPrice: '10.5' } }],
    ['rules.maxPrice', { rules: { maxPrice: '0' } }],
    ['rules.maxRungs', { rules: { maxRungs: 0 } }],
    ['rules.minMarginPercent', { rules: { minMarginPercent: 20 } }],
    ['rules.priceEndings.1', { rules: { priceEndings: ['.99', '.999'] } }],
    ['rules.priceEndings.0', { currency: 'JPY', rules: { priceEndings: ['.99'] } }],
    ['rules.allowedPrices.0', { rules: { allowedPrices: ['-5'] } }],
    ['policy.kind', { policy: { kind: 'CHEAPEST' } }],
    ['policy.drift', { policy: { kind: 'FIXED', drift: 1 } }],
    ['policy.discountRate', { policy: { kind: 'DISCOUNTED', discountRate: 0 } }],
    ['policy.rungs', { policy: { kind: 'CUSTOM_LADDER' } }],
    ['policy.rungs.0.fromStock', { policy: customLadder([19, '5']) }],
    ['policy.rungs.1.fromStock', { policy: customLadder([20, '5'], [20, '6']) }],
    ['policy.calendar.0.fromDay', { policy: calendar([1, '5']) }],
    ['policy.calendar.1.fromDay', { policy: calendar([0, '5'], [10, '4']) }],
  ])('refuses a bad %s by name', (field, input) => {
    const { path, message, code } = firstProblem(input);
    expect([path.join('.'), code]).toEqual([field, 'INVALID']);
    expect(message.startsWith(`${field} `)).toBe(true);
  });

  it.each([
    [market({ stock: 1_000_001 }), 'market.stock must be at most 1,000,000.'],
    [market({ days: 4000 }), 'market.days must be at most 3,660.'],
    [
      market({ arrivalPattern: new Array(1e6).fill(-1) }),
      'market.arrivalPattern must have at most 3,660 entries.',
    ],
    [{ rules: { minPrice: '9'.repeat(400) } }, 'rules.minPrice must be at most 10000000000000.00.'],
  ])('states the limit that is passed', (input, message) => {
    expect(firstProblem(input)).toMatchObject({ code: 'TOO_LARGE', message });
  });

  it.each([null, 'text', [], 7])('refuses %j as an input', (input) => {
    expect(problemsOf(() => parseEvaluateInput(input))[0].message).toMatch(/^The input must be an object/);
  });
});
