import {
  type Cell,
  cellText,
  isFilled,
  isTotalsLabel,
  parseDate,
  type Row,
  type Table,
} from '@rungs/tabular';
import { AGGREGATE, type Column, type Grid, gridOf } from './grid.ts';

const TOTAL = '(?:sub-?)?total|result|sum|summe|ergebnis|gesamt|totaal|totale|somme|sous-total';
const GROUP_TOTAL = new RegExp(
  `^(?:(.+?) (?:- )?(?:${TOTAL}):?|(?:${TOTAL})(?::| for| de| di| für)? (.+))$`,
  'i',
);
/** The first heading of a compact pivot table, which has products and dates in one column. */
const ROW_LABELS =
  /^(?:rowlabels|zeilenbeschriftungen|etiquettesdelignes|etiquetasdefila|etichettediriga|rijlabels|rotulosdelinha)$/;
/** Labels stand in the first few columns. */
const MAX_LABELS = 5;
/** With fewer blanks than this share, and no other sign of a pivot table, they are slips. */
const USUAL_BLANKS = 0.3;

const isDate = (cell: Cell | undefined): boolean => (parseDate(cell)?.unit ?? 'number') !== 'number';

/** Follows the labels in force, to know a row such as "Coat Total" from a product of that name. */
function labelTracker(): { labels: Cell[]; isGroupTotal: (row: Row) => boolean } {
  const labels: Cell[] = [];
  return {
    labels,
    isGroupTotal({ cells }) {
      const first = cells.findIndex(isFilled);
      const [, before, after] = (first < MAX_LABELS && GROUP_TOTAL.exec(cellText(cells[first]))) || [];
      if ((before ?? after) === cellText(labels[first]) && !cells.slice(0, MAX_LABELS).every(isFilled))
        return true;
      for (let at = first; at < MAX_LABELS; at++) labels[at] = cells[at] ?? '';
      return false;
    },
  };
}

/** Each label is written once, on its group's first row, and the rows under it hold nothing else to name them. */
function labelsOnce({ columns: [first, ...others], sample }: Grid): boolean {
  if (!first?.values.texts[0] || first.values.distinct < first.values.filled.length) return false;
  const blanks = [...sample.keys()].filter((at) => first.values.texts[at] === '');
  const namesProduct = (column: Column): boolean => column.matches(/name|title|item|product|artikel|desc/);
  const namedOtherwise =
    !isDate(first.values.texts[0]) &&
    others
      .slice(0, MAX_LABELS)
      .some(
        (column) =>
          namesProduct(column) && blanks.every((at) => column.values.texts[at]) && !column.values.isNumeric,
      );
  return blanks.length >= USUAL_BLANKS * sample.length && !namedOtherwise;
}

function withLabelsFilled(table: Table): Table['rows'] {
  return async function* (onIgnored) {
    const { labels, isGroupTotal } = labelTracker();
    // In outline form a group opens with a row of its label and its totals, which only the next row gives away.
    let opening: Row | undefined;
    for await (const row of table.rows(onIgnored)) {
      const first = row.cells.findIndex(isFilled);
      if (opening && first === 0) yield opening;
      opening = undefined;
      if (isGroupTotal(row) || (isTotalsLabel(row.cells[first]) && cellText(row.cells[first + 1]) === ''))
        continue;
      if (first === 0 && cellText(row.cells[1]) === '') opening = row;
      else yield { ...row, cells: row.cells.map((cell, at) => (at < first ? (labels[at] ?? '') : cell)) };
    }
    if (opening) yield opening;
  };
}

/** The outer rows of a compact table hold totals, and label the rows beneath them. */
function withLabelsSplit(table: Table, datesOutside: boolean): Table {
  return {
    ...table,
    headers: ['Product', 'Period', ...table.headers.slice(1)],
    async *rows(onIgnored) {
      let outer: Cell = '';
      for await (const {
        number,
        cells: [label = '', ...values],
      } of table.rows(onIgnored)) {
        if (isDate(label) === datesOutside) outer = label;
        else yield { number, cells: datesOutside ? [label, outer, ...values] : [outer, label, ...values] };
      }
    },
  };
}

/** Columns may have been moved. The outermost label has the fewest cells, and goes back to the front. */
async function withLabelsFirst(grid: Grid): Promise<Grid> {
  const { table, columns, sample } = grid;
  const summed = columns.some(({ heading }) => AGGREGATE.test(heading));
  const hasTotals = ({ values }: Column): boolean => {
    const labels = new Set(values.filled);
    return [...labels].some((text) =>
      GROUP_TOTAL.exec(text)
        ?.slice(1)
        .some((label) => labels.has(label)),
    );
  };
  const isLabel = (column: Column): boolean =>
    column.values.texts[0] !== '' &&
    column.values.filled.length < sample.length &&
    (summed ? !AGGREGATE.test(column.heading) : hasTotals(column));
  const labels = columns.filter(isLabel).sort((a, b) => a.values.filled.length - b.values.filled.length);
  const outer = [...labels.filter(hasTotals), ...labels][0];
  if (!outer || outer.index === 0 || (columns[0] && hasTotals(columns[0]))) return grid;
  const others = columns.filter((column) => column !== outer);
  const isFigure = ({ heading, values }: Column): boolean =>
    summed ? AGGREGATE.test(heading) : values.isNumeric;
  const order = [outer, ...others.filter((column) => !isFigure(column)), ...others.filter(isFigure)];
  return gridOf({
    ...table,
    headers: order.map(({ heading }) => heading),
    async *rows(onIgnored) {
      for await (const { number, cells } of table.rows(onIgnored))
        yield {
          number,
          cells: [...order.map(({ index }) => cells[index] ?? ''), ...cells.slice(order.length)],
        };
    },
  });
}

/** Turns a pivot table into plain rows. Any other table comes back as it is. */
export async function flattenPivot(given: Grid, notes: string[]): Promise<Grid> {
  const grid = await withLabelsFirst(given);
  const { table, columns, sample } = grid;
  // A report may also name each product on a line of its own, above its dates.
  const hasHeadlines =
    sample[0]?.cells.filter(isFilled).length === 1 &&
    columns.slice(1).every(({ values }) => values.isNumeric);
  const mixesLabels = hasHeadlines || columns[0]?.matches(ROW_LABELS) === true;
  const labelIsDate = sample.map(({ cells }) => mixesLabels && isDate(cells[0]));
  const compact = labelIsDate.includes(true) && labelIsDate.includes(false);
  const hasBlanks = sample.some(({ cells }) => cellText(cells[0]) === '');
  const summed = columns.some(({ heading }) => AGGREGATE.test(heading));
  if (!compact && !sample.some(labelTracker().isGroupTotal) && !(hasBlanks && (summed || labelsOnce(grid))))
    return given;
  notes.push(
    'It is read as a pivot table: a label holds for the rows under it, and the totals of groups are left out.',
  );
  return gridOf(
    compact ? withLabelsSplit(table, labelIsDate[0] === true) : { ...table, rows: withLabelsFilled(table) },
  );
}
