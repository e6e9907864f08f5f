import { cellText, isFilled, type Cell, type Row, type Sheet } from '../cell.ts';
import { parseNumber } from '../values/number.ts';
import { headerKey } from '../find-header.ts';

/** Told of each row that stands among the data without being data. */
export type OnIgnored = (row: number, what: string) => void;

const TOTALS =
  /^(?:grand |sub-? ?)?(?:totals?|sum|summe|gesamt(?:summe|ergebnis)?|(?:eind)?totaal|totale(?: complessivo)?|totalt|total g[ée]n[ée]ral|total geral|total result|zwischensumme|sous-total|subtotaal|合計|合计|итого)\s*(?::|\(.*\))?$/i;
/** A pivot table with several measures in rows ends with a total of each. */
const TOTAL_OF_MEASURE =
  /^(?:total|gesamt:?|totale|totaal) (?:sum|average|som+[ae]?|summe|suma) (?:of|von|de|di|van) /i;
const UNIT = new RegExp(
  String.raw`^[([]?(?:in )?(?:[-–—#%]|\p{Sc}|[A-Z]{3}|k?g|c?m|pcs\.?|[Pp]ieces|[Uu]nits?|each|Stk\.?|Stück|text|date|id|[dmyDMYTJ./-]{6,10})(?: ?/ ?\p{L}{1,6})?[)\]]?$`,
  'u',
);
const REMARK = /^(?:#\s|```|(?:exported|generated|printed|source|notes?)\b.*[\s:])/i;

/** The rows below the header, without totals, repeated headers, a row of units and closing remarks. */
export async function* dataRows(sheet: Sheet, header: Row, onIgnored?: OnIgnored): AsyncGenerator<Row> {
  const headings = header.cells.map(cellText);
  const firstColumn = headings.findIndex((heading) => heading !== '');
  const width = header.cells.filter(isFilled).length;
  const firstKeys = headings.slice(firstColumn, firstColumn + 3).map(headerKey);
  let previous = header.number;
  // A full row labelled "Total" may be a product of that name, unless it is the last.
  let maybeTotals: Row | undefined;

  const notData = ({ number, cells }: Row): string | undefined => {
    const first = cellText(cells[firstColumn]);
    if (first === headings[firstColumn]) {
      const repeats = firstKeys.every((key, at) => headerKey(cellText(cells[firstColumn + at])) === key);
      if (repeats) return 'repeats the header';
    }
    if (number === header.number + 1 && isUnitsRow(cells)) return 'gives units';
    const alone = width > 1 && REMARK.test(first) && cells.filter(isFilled).length === 1;
    return alone ? 'is a remark' : undefined;
  };

  for await (const row of sheet.rows()) {
    if (row.number <= previous) continue;
    previous = row.number;
    const what = notData(row);
    if (what !== undefined) {
      onIgnored?.(row.number, what);
      continue;
    }
    if (maybeTotals) yield maybeTotals;
    maybeTotals = undefined;
    if (!isTotalsRow(row.cells)) yield row;
    else if (row.cells.filter(isFilled).length < width) onIgnored?.(row.number, 'holds totals');
    else maybeTotals = row;
  }
  if (maybeTotals) onIgnored?.(maybeTotals.number, 'holds totals');
}

function isUnitsRow(cells: Cell[]): boolean {
  const texts = cells.map(cellText).filter((text) => text !== '');
  // Three capitals beside dashes could be a SKU without figures.
  const others = texts.filter((text) => !/^[-–—]$/.test(text));
  return (
    texts.every((text) => UNIT.test(text)) &&
    (others.length === 0 || others.some((text) => !/^[A-Z]{3}$/.test(text)))
  );
}

export function isTotalsLabel(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && TOTALS.test(cellText(cell));
}

function isTotalsRow(cells: Cell[]): boolean {
  const label = cells.find(isFilled);
  if (!isTotalsLabel(label) && !TOTAL_OF_MEASURE.test(cellText(label))) return false;
  return cells.every(
    (cell) => cell === label || !/\p{L}/u.test(cellText(cell)) || parseNumber(cell) !== undefined,
  );
}
