import type { MarketInput, PolicyInput, RulesInput } from '@rungs/pricing-core';

export interface SampleScenario {
  readonly name: string;
  readonly policy?: PolicyInput;
  readonly rules?: RulesInput;
}

export interface SampleProduct {
  readonly sku: string;
  readonly title: string;
  readonly currency: string;
  readonly listPrice: string;
  readonly unitCost: string;
  readonly market: MarketInput;
  /** The last is the one that lists show. */
  readonly scenarios: readonly SampleScenario[];
}

const markdowns = (...steps: [number, string][]): SampleScenario => ({
  name: 'Markdown calendar',
  policy: { kind: 'CALENDAR', calendar: steps.map(([fromDay, price]) => ({ fromDay, price })) },
});

/** Invented, to show the curves, rules and currencies at work. */
export const SAMPLE_CATALOG: readonly SampleProduct[] = [
  {
    sku: 'SAMPLE-COAT',
    title: 'Wool overcoat',
    currency: 'USD',
    listPrice: '240.00',
    unitCost: '95.00',
    market: {
      stock: 80,
      days: 84,
      arrivalsPerDay: 5,
      curve: { logit: { midpoint: 190, spread: 45 } },
      salvageValue: 40,
    },
    scenarios: [markdowns([0, '299.00'], [49, '239.00'], [70, '179.00']), { name: 'Winter season' }],
  },
  {
    sku: 'SAMPLE-TRAINER',
    title: 'Limited-run trainers',
    currency: 'USD',
    listPrice: '150.00',
    unitCost: '60.00',
    market: {
      stock: 120,
      days: 14,
      arrivalsPerDay: 45,
      arrivalPattern: [6, 3, 2, 1, 1, 1, 1],
      curve: { lognormal: { median: 120, sigma: 0.4 } },
    },
    scenarios: [{ name: 'Launch fortnight', rules: { priceEndings: ['9.00'], maxRungs: 5 } }],
  },
  {
    sku: 'SAMPLE-DRESS',
    title: 'Linen dress',
    currency: 'USD',
    listPrice: '110.00',
    unitCost: '32.00',
    market: {
      stock: 60,
      days: 56,
      arrivalsPerDay: 6,
      curve: { logit: { midpoint: 80, spread: 18 } },
      monitoringCost: 0.5,
    },
    scenarios: [markdowns([0, '119.00'], [35, '94.00'], [49, '69.00'])],
  },
  {
    sku: 'SAMPLE-TICKET',
    title: 'Concert ticket, stalls',
    currency: 'EUR',
    listPrice: '55.00',
    unitCost: '18.00',
    market: {
      stock: 200,
      days: 42,
      arrivalsPerDay: 22,
      arrivalPattern: [3, 1, 1, 1, 1, 2],
      curve: { weibull: { shape: 2.4, scale: 52 } },
    },
    scenarios: [{ name: 'General sale', rules: { priceEndings: ['.00', '.50'], maxPrice: '85.00' } }],
  },
  {
    sku: 'SAMPLE-PRINT',
    title: 'Signed screen print',
    currency: 'EUR',
    listPrice: '180.00',
    unitCost: '45.00',
    market: {
      stock: 25,
      days: 30,
      arrivalsPerDay: 6,
      curve: {
        points: [
          { price: 80, share: 0.8 },
          { price: 140, share: 0.35 },
          { price: 200, share: 0.13 },
          { price: 280, share: 0.04 },
          { price: 400, share: 0 },
        ],
      },
    },
    scenarios: [{ name: 'Edition of 25' }],
  },
  {
    sku: 'SAMPLE-TEA',
    title: 'First-flush sencha tin',
    currency: 'JPY',
    listPrice: '2980',
    unitCost: '1100',
    market: { stock: 150, days: 60, arrivalsPerDay: 10, curve: { uniform: { min: 1200, max: 4200 } } },
    scenarios: [{ name: 'New harvest', rules: { priceEndings: ['80'] } }],
  },
];
