import type { ImportedSaleKind } from '@rungs/db';
import { hint, say } from '@rungs/pricing-core/internal';
import { DateSurvey, quoteCell, type Table } from '@rungs/tabular';
import { type Batches, toBatches } from '../reading/batches.ts';
import { type Headings, headingsOf, type Mapping } from '../reading/columns.ts';
import { judgeDateOrder } from '../reading/conventions.ts';
import type { SalesField } from '../reading/fields.ts';
import type { FileReader } from '../reading/file-reader.ts';
import { addWarning, type Findings, noFindings } from '../reading/findings.ts';
import { surveyNumbers } from '../reading/number-columns.ts';
import { Objections, raise } from '../reading/objections.ts';
import type { ReadingOptions } from '../reading/options.ts';
import type { Pass } from '../reading/passes.ts';
import { flattenPivot } from '../reading/pivot.ts';
import { collectLines, type SoldProduct } from './collect-lines.ts';
import { orderTracker } from './orders.ts';
import { unpivotProducts } from './product-columns.ts';
import { countsOneEach } from './sale-amounts.ts';
import { createCalendar } from './sale-dates.ts';
import { mapSalesColumns } from './sales-columns.ts';
import { PLAIN_SALES, SALES_HEADINGS, type SalesLayout } from './sales-headings.ts';
import { appendLine, groupsOf, type SalesLines, sortLines } from './sales-lines.ts';
import { describeShape, judgeShape, periodDays, periodStart } from './sales-shape.ts';
import { settleOrderLines, settlePeriod } from './settle-lines.ts';
import { unpivotPeriods } from './wide-sheet.ts';

export interface SalesContent {
  kind: ImportedSaleKind;
  /** The days that the file covers. */
  firstDay: number;
  lastDay: number;
  /** On those days, no row means no sales. */
  omitsQuiet: boolean;
  /** The column of SKUs holds names, from which a catalogue without SKUs has made its own. */
  byName: boolean;
  products: Batches<SoldProduct>;
  /** Sorted by product and day. */
  lines: SalesLines;
  headings: Headings<SalesField>;
  findings: Findings;
}

interface SalesFile {
  table: Table;
  layout: SalesLayout;
  mapping: Mapping<SalesField>;
  options: ReadingOptions;
}

const NUMBERS = {
  price: 'measure',
  revenue: 'money',
  salePrice: 'measure',
  discount: 'money',
  unitDiscount: 'money',
  refunds: 'money',
  orderDiscount: 'money',
  orderSubtotal: 'money',
  orderShipping: 'money',
  orderTax: 'money',
  orderRefund: 'money',
  quantity: 'measure',
  returns: 'measure',
  stock: 'count',
} as const;

export const salesReader: FileReader<SalesContent> = {
  knownHeadings: SALES_HEADINGS,
  async reshape(grid, options, notes) {
    const flat = await flattenPivot(grid, notes);
    const isNamed = (heading: string | string[] | null | undefined): boolean =>
      flat.table.headers.includes(String(heading));
    const dated = isNamed(options.columns?.date) ? flat : await unpivotPeriods(flat, notes);
    const { sku, price, quantity } = options.columns ?? {};
    return options.sku != null || [sku, price, quantity].some(isNamed)
      ? dated
      : unpivotProducts(dated, notes);
  },
  recognise(grid, options, notes) {
    const { layout, mapping, objections } = mapSalesColumns(grid, options, notes);
    const file = { table: grid.table, layout, mapping, options };
    return { source: layout.source, mapping, objections, read: (pass) => read(file, pass, notes) };
  },
};

async function read(
  { table, layout, mapping, options }: SalesFile,
  pass: Pass,
  notes: string[],
): Promise<SalesContent> {
  const { index: dateIndex = 0, heading = '' } = mapping.date?.[0] ?? {};
  const numbers = surveyNumbers<SalesField>(table, mapping, NUMBERS, options);
  const dates = new DateSurvey();
  const orders = orderTracker(mapping);
  for await (const row of pass()) {
    numbers.add(row);
    dates.add(row.cells[dateIndex], row.number);
    orders.survey(row);
  }
  const { marks, objections } = numbers.judge();
  const order = options.dateOrder ?? dates.order ?? layout.dateOrder ?? judgeDateOrder(heading, dates);
  if (typeof order === 'object') throw new Objections([order, ...objections]);
  raise(objections);
  if (order) notes.push(`Dates are read ${order === 'DAY_FIRST' ? 'day-first' : 'month-first'}.`);

  const findings = noFindings();
  const calendar = createCalendar(heading, dates.unit, order, mapping.year !== undefined);
  const {
    products,
    lines: rows,
    paidOtherwise,
  } = await collectLines(pass(), {
    reading: { mapping, marks, findings, width: table.headers.length, currency: options.currency ?? null },
    rowCount: table.rowCount,
    calendar,
    orderOf: (row) => orders.fieldsOf(row),
    sku: options.sku ?? null,
    hasOtherLines:
      layout.source !== 'PLAIN' &&
      [mapping.sku, mapping.title].some((found) => found?.[0]?.values.filled.length),
    grossRevenue: layout.grossRevenue === true,
  });
  if (paidOtherwise > 0) {
    const { price, revenue } = headingsOf(mapping);
    const count = `${paidOtherwise.toLocaleString('en')} ${paidOtherwise === 1 ? 'row' : 'rows'}`;
    notes.push(
      `In ${count}, ${quoteCell(revenue)} is not ${quoteCell(price)} times the units. There the price is what was paid.`,
    );
  }

  sortLines(rows);
  const namesOrders = mapping.order !== undefined || dates.timesVary;
  const shape = judgeShape(groupsOf(rows), {
    calendar,
    namesOrders,
    layout: options.layout ?? (countsOneEach(mapping) && !options.period ? 'ORDER_LINES' : null),
    period: options.period,
    missingPeriods: options.missingPeriods ?? (layout.omitsQuiet && 'NO_SALES'),
  });
  const { length } = shape;
  notes.push(describeShape(shape));
  // The settled lines are never more than the rows, so they can take their place in memory.
  const lines = { ...rows, count: 0 };
  if (shape.layout === 'ORDER_LINES') for (const group of groupsOf(rows)) settleOrderLines(group, lines);
  else {
    if (shape.assumed && calendar.numbered) {
      addWarning(
        findings,
        null,
        heading,
        say`The periods are taken as weeks.${hint(' Set `period` if they are not.')}`,
      );
    } else if (shape.assumed)
      notes.push('The dates show no regular step, so each row is taken to cover one day.');
    if (length.unit === 'month' || calendar.marksEnd) {
      rows.day.set(rows.day.map((day) => periodStart(day, length, calendar)));
      sortLines(rows);
    }
    for (const group of groupsOf(rows)) {
      const total = settlePeriod(group, shape.oftenRepeats, findings);
      if (total)
        appendLine(lines, {
          ...total,
          reference: Math.round(periodDays(total.day, length, calendar.numbered)),
        });
    }
  }

  lines.product.subarray(0, lines.count).forEach((index, at) => {
    const product = products[index];
    if (!product) return;
    product.lines++;
    if (!lines.cancelled[at]) product.sales++;
  });
  const days = lines.day.subarray(0, lines.count);
  const totals = calendar.numbered ? 'NUMBERED_PERIOD' : 'PERIOD';
  return {
    kind: shape.layout === 'PERIOD_TOTALS' ? totals : mapping.order ? 'ORDER_LINE' : 'LINE',
    firstDay: days.reduce((least, day) => Math.min(least, day), Infinity),
    lastDay: days.reduce((most, day) => Math.max(most, day), -Infinity),
    omitsQuiet: shape.layout === 'ORDER_LINES' || shape.omitsQuiet,
    byName: mapping.sku?.length === 1 && mapping.sku[0]?.isAny(PLAIN_SALES.title) === true,
    products: toBatches(products),
    lines,
    headings: headingsOf(mapping),
    findings,
  };
}
