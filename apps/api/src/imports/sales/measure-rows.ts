import { type Cell, cellText, isFilled, type Row } from '@rungs/tabular';
import { type Grid, gridOf } from '../reading/grid.ts';
import { isMeasure } from './sales-headings.ts';

const MAX_LABEL_LENGTH = 200;

/** The name of a measure that stands alone on its row, above a block of figures. */
export function headline({ cells }: Row): string | undefined {
  const [only, second] = cells.filter(isFilled).map(cellText);
  return only !== undefined && second === undefined && isMeasure(only) ? only : undefined;
}

/** "Coat units sold" gives the product and the measure. */
function splitLabel(cell: Cell | undefined): [string, string] | undefined {
  const label = cellText(cell).slice(0, MAX_LABEL_LENGTH);
  const gap = [...label.matchAll(/ - |[ :_]+/g)]
    .slice(-3)
    .find((each) => isMeasure(label.slice(each.index + each[0].length)));
  return gap && [label.slice(0, gap.index), label.slice(gap.index + gap[0].length)];
}

/** Where a sheet of periods names its measures above blocks of rows or in the products' labels, gives them a last column. */
export async function withMeasureColumn(grid: Grid): Promise<Grid> {
  const { table, sample } = grid;
  const inBlocks = sample.some(headline);
  if (!inBlocks && !sample.every(({ cells }) => splitLabel(cells[0]))) return grid;
  const width = table.headers.length;
  return gridOf({
    ...table,
    headers: [...table.headers, 'Measure'],
    async *rows(onIgnored) {
      let measure = table.overHeader.find(isMeasure) ?? 'Units';
      for await (const row of table.rows(onIgnored)) {
        const next = inBlocks ? headline(row) : undefined;
        measure = next ?? measure;
        if (next !== undefined) continue;
        const [label, own] = (inBlocks ? undefined : splitLabel(row.cells[0])) ?? [
          row.cells[0] ?? '',
          measure,
        ];
        const others = Array.from({ length: width - 1 }, (_, at) => row.cells[at + 1] ?? '');
        yield { number: row.number, cells: [label, ...others, own] };
      }
    },
  });
}
