import { currencyDecimals } from '@rungs/pricing-core';
import type { OutputRow } from '@rungs/tabular';
import type { Request } from 'express';
import { catchUp } from '../reports/refresh-totals.ts';
import { tradingLines } from '../reports/trading-lines.ts';
import { type ScopedReport, tradingReport, tradingWeeks } from '../reports/trading-report.ts';
import type { TradingFigures } from '../reports/trading-types.ts';
import { ServiceError } from '../server/errors/refusal.ts';
import { refuseUnstorableText } from '../server/errors/text.ts';
import type { Context } from '../server/runtime/context.ts';
import type { Sheet } from './sheet.ts';

const BATCH = 2000;
const FIGURES = ['Units', 'Revenue', 'Margin', 'Sell-through %', 'Weeks of cover'];
const PLANNED = FIGURES.map((name) => `Planned ${name.toLowerCase()}`);

const rounded = (value: number | null | undefined, decimals: number): number | null =>
  value == null ? null : Number(value.toFixed(decimals));
const percent = (share: number | null | undefined): number | null =>
  rounded(share == null ? null : 100 * share, 1);

function cells(figures: TradingFigures | null, currency: string): OutputRow {
  const decimals = currencyDecimals(currency);
  return [
    rounded(figures?.units, 1),
    rounded(figures?.revenue, decimals),
    rounded(figures?.margin, decimals),
    percent(figures?.sellThrough),
    rounded(figures?.weeksOfCover, 1),
  ];
}

async function reportFor(context: Context, { query }: Request): Promise<ScopedReport | null> {
  refuseUnstorableText(query);
  const text = (name: string): string | undefined =>
    typeof query[name] === 'string' ? query[name] : undefined;
  // A file has no way to say that it is behind.
  if (!(await catchUp(context, { patient: true }))) {
    throw new ServiceError('BUSY', 'Recent changes are still being added up. Try again shortly.');
  }
  const filter = {
    collection: text('collection'),
    style: text('style'),
    type: text('type'),
    vendor: text('vendor'),
    tag: text('tag'),
  };
  return tradingReport(context, { filter, currency: text('currency'), closed: text('closed') === 'true' });
}

export async function tradingWeeksSheet(context: Context, request: Request): Promise<Sheet> {
  const report = await reportFor(context, request);
  const rows = report
    ? (await tradingWeeks(context, report.scope)).map(({ startsOn, actual, planned }) => [
        startsOn,
        report.currency,
        ...cells(actual, report.currency),
        ...cells(planned, report.currency),
      ])
    : [];
  return {
    name: 'trading-weeks',
    header: ['Week starting', 'Currency', ...FIGURES, ...PLANNED],
    batches: [rows],
  };
}

async function* styleRows(context: Context, { scope, currency }: ScopedReport): AsyncGenerator<OutputRow[]> {
  const money = (amount: number | undefined): number | null => rounded(amount, currencyDecimals(currency));
  for (let after: string | undefined = ''; after !== undefined;) {
    const lines = await tradingLines(context, {
      where: { AND: [scope, { productId: { gt: after } }] },
      orderBy: { productId: 'asc' },
      take: BATCH,
    });
    yield lines.map(({ style, sku, title, summary, nextStep }) => [
      style ?? sku,
      title,
      currency,
      ...cells(summary.actual, currency),
      ...cells(summary.planned, currency),
      ...[summary.expectedRevenue, summary.plannedRevenue].map(money),
      rounded(summary.expectedLeftovers, 1),
      ...[summary.gainOverList?.estimate, summary.gainOverList?.low, summary.gainOverList?.high].map(money),
      nextStep.toLowerCase().replaceAll('_', ' '),
    ]);
    after = lines[BATCH - 1]?.productId;
  }
}

export async function tradingStylesSheet(context: Context, request: Request): Promise<Sheet> {
  const report = await reportFor(context, request);
  const end = ['Expected season revenue', 'Planned season revenue', 'Expected leftovers'];
  const gain = ['Estimated gain over list', 'Estimated gain, low', 'Estimated gain, high'];
  return {
    name: 'trading-styles',
    header: ['Style or SKU', 'Title', 'Currency', ...FIGURES, ...PLANNED, ...end, ...gain, 'Next step'],
    batches: report ? styleRows(context, report) : [],
  };
}
