import {
  currencyDecimals,
  formatAmount,
  revenueQuantile,
  rungsOn,
  type Feasibility,
  type Projection,
  type Solution,
} from '@rungs/pricing-core';
import { toWords } from '../options.ts';
import { bullets, count, formatNumber, percent, table } from '../output/print.ts';

const RUNGS_AT_EACH_END = 12;

/** Named and scaled like the API's Policy type. */
export interface Report {
  kind: string;
  currency: string;
  discountRate: number | null;
  openingPrice: string;
  day: number;
  rungs: { fromStock: number; toStock: number; price: string }[];
  projection: Omit<Projection, 'quantiles'> & { revenueLow: number; revenueHigh: number };
  feasibility: Feasibility;
}

export function reportOf(solution: Solution, day: number): Report {
  const { currency, policy, feasibility } = solution;
  const { quantiles, ...projection } = solution.projection;
  return {
    kind: policy.kind,
    currency,
    discountRate: policy.discountRate,
    openingPrice: formatAmount(policy.openingPrice, currency),
    day,
    rungs: rungsOn(policy, day).map((rung) => ({ ...rung, price: formatAmount(rung.price, currency) })),
    projection: {
      ...projection,
      revenueLow: revenueQuantile(solution, 0.1),
      revenueHigh: revenueQuantile(solution, 0.9),
    },
    feasibility,
  };
}

function describeRungs({ rungs, currency, day }: Report, all: boolean): string {
  if (rungs.length === 0) return 'There is no stock, so there are no rungs.';
  const rows = rungs.map(({ fromStock, toStock, price }) => [fromStock, toStock, price]);
  const hidden = all ? [] : rows.splice(RUNGS_AT_EACH_END, rows.length - 2 * RUNGS_AT_EACH_END);
  const lines = table(['From stock', 'To stock', `Price on day ${day} (${currency})`], rows).split('\n');
  if (hidden.length > 0) {
    lines.splice(
      RUNGS_AT_EACH_END + 1,
      0,
      `  … ${count(hidden.length, 'more rung')}; --all-rungs lists them`,
    );
  }
  return lines.join('\n');
}

function describeVerdict({ feasibility, currency }: Report): string {
  const { robust, findings, requiredMonitoringCost: cost } = feasibility;
  if (robust) return 'Verdict: robust. No shopper gains by waiting.';
  const remedy =
    cost === null
      ? 'No monitoring cost is high enough to stop that.'
      : `It would take a monitoring cost of ${Number(cost.toPrecision(4))} ${currency} a day to stop that.`;
  return `Verdict: not robust. Shoppers gain by waiting. ${remedy}\n${bullets(findings.map(({ message }) => message))}`;
}

function describeProjection({ projection, currency }: Report): string {
  const money = (amount: number): string => `${formatNumber(amount, currencyDecimals(currency))} ${currency}`;
  const { upperBound, shareOfBound, expectedMargin } = projection;
  const share = shareOfBound === null ? '' : `; this earns ${percent(shareOfBound)} of it`;
  return table(
    [],
    [
      [
        'Expected revenue',
        money(projection.expectedRevenue) + (projection.approximate ? ' (approximate)' : ''),
      ],
      ['8 seasons in 10', `${money(projection.revenueLow)} to ${money(projection.revenueHigh)}`],
      ['Upper bound', upperBound === null ? 'none is finite' : money(upperBound) + share],
      ...(expectedMargin === null ? [] : [['Expected margin', money(expectedMargin)]]),
      ['Expected units', formatNumber(projection.expectedUnits, 1)],
      ['Chance of selling out', percent(projection.sellOutProbability)],
    ],
  );
}

function describeSizes({ projection: { sizes } }: Report): string {
  if (!sizes) return '';
  const rows = sizes.map(({ runOutProbability, runOutDay, expectedLeft }, index) => [
    index + 1,
    percent(runOutProbability),
    runOutDay === null ? '' : formatNumber(runOutDay, 0),
    formatNumber(expectedLeft, 1),
  ]);
  return table(['Size', 'Chance of running out', 'Usually by day', 'Units left'], rows);
}

export function describeSolution(report: Report, { allRungs }: { allRungs?: boolean }): string[] {
  return [
    `Policy: ${toWords(report.kind)}, opening at ${report.openingPrice} ${report.currency}`,
    describeRungs(report, allRungs ?? false),
    describeVerdict(report),
    describeProjection(report),
    describeSizes(report),
    bullets(report.feasibility.notes.map(({ message }) => message)),
  ];
}
