import { FileError, headerKey, isMissing, MAX_ROWS, type Table } from '@rungs/tabular';
import { type Grid, gridOf } from '../reading/grid.ts';
import { isDateColumn, isMeasure, PLAIN_SALES } from './sales-headings.ts';

/** One product's figure. */
interface ProductColumn {
  index: number;
  product: string;
  measure: string;
}

const TOTAL = /total|gesamt|totaal/i;
const MAX_MEASURES = 20;

/** "Coat units", "Price: Coat", or a measure and a product in two header rows. */
function split(headings: string[], index: number): ProductColumn | undefined {
  const [upper = '', lower = ''] = headings;
  const halves = [
    [upper, lower],
    ...(/[\s_:]/.test(lower) && lower.length < 100 && upper === ''
      ? [...lower.matchAll(/[\s_:]+(?:- )?/g)].map((gap) => [
          lower.slice(0, gap.index),
          lower.slice(gap.index + gap[0].length),
        ])
      : []),
  ].flatMap((pair) => [pair, pair.toReversed()]);
  const [product, measure] =
    halves
      .filter(([name = '', figure = '']) => name !== '' && isMeasure(figure) && !isMeasure(name))
      .sort(([a = ''], [b = '']) => a.length - b.length)[0] ?? [];
  return product && measure && !TOTAL.test(product) ? { index, product, measure } : undefined;
}

function productColumns({ headers, overHeader }: Table): ProductColumn[] {
  let above = '';
  const stacked = headers.flatMap(
    (heading, at) => split([(above = overHeader[at] || above), heading], at) ?? [],
  );
  const found = [stacked, headers.flatMap((heading, at) => split(['', heading], at) ?? [])];
  return (
    found.find((columns) => {
      const counts = [...Map.groupBy(columns, ({ product }) => product).values()].map(({ length }) => length);
      return counts.length >= 2 && counts.every((count) => count >= 2 && count === counts[0]);
    }) ?? []
  );
}

export function checkFigureCount(figures: number): void {
  if (figures <= MAX_ROWS) return;
  const limit = MAX_ROWS.toLocaleString('en');
  throw new FileError(
    'TOO_LARGE',
    `The sheet has more than the limit of ${limit} figures. Split it into smaller files.`,
  );
}

/** Turns a sheet with a row for each period and columns for each product into plain rows. Any other comes back as it is. */
export async function unpivotProducts(grid: Grid, notes: string[]): Promise<Grid> {
  const { table, columns } = grid;
  const date = columns.find(isDateColumn);
  const found = date && !columns.some((column) => column.isAny(PLAIN_SALES.sku)) ? productColumns(table) : [];
  if (!date || found.length === 0) return grid;
  checkFigureCount(table.rowCount * found.length);
  const measures = [...new Map(found.map(({ measure }) => [headerKey(measure), measure]))].slice(
    0,
    MAX_MEASURES,
  );
  const products = [...Map.groupBy(found, ({ product }) => product)].map(([product, parts]) => ({
    product,
    indexes: measures.map(([key]) => parts.find(({ measure }) => headerKey(measure) === key)?.index ?? -1),
  }));
  const own = columns.filter((column) => column === date || column.isAny(PLAIN_SALES.year));
  notes.push(
    `The sheet has columns for ${products.length} products, and is read as a row for each product and period.`,
  );
  return gridOf({
    ...table,
    headers: ['Product', ...own.map(({ heading }) => heading), ...measures.map(([, measure]) => measure)],
    rowCount: table.rowCount * products.length,
    async *rows(onIgnored) {
      for await (const { number, cells } of table.rows(onIgnored)) {
        const labels = own.map(({ index }) => cells[index] ?? '');
        for (const { product, indexes } of products) {
          const figures = indexes.map((index) => cells[index] ?? '');
          if (!figures.every(isMissing)) yield { number, cells: [product, ...labels, ...figures] };
        }
      }
    },
  });
}
