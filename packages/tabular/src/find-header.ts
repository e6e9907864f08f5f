import { cellText, isFilled, type Row } from './cell.ts';

/** Says whether a heading is one that the caller looks for. */
export type HeaderTest = (key: string, heading: string) => boolean;

/** What is left of a heading without its case, accents, spaces and punctuation: `Unit_Price ` gives `unitprice`. */
export function headerKey(heading: string): string {
  return heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The commonest width, and the larger of two that tie. */
export function usualWidth(widths: number[]): number {
  const often = (width: number): number => widths.filter((other) => other === width).length;
  return widths.reduce((best, next) => ((often(next) - often(best) || next - best) > 0 ? next : best), 0);
}

/** The first row with the most known headings; failing two of those, the first row as full as the rows usually are. */
export function findHeader(rows: Row[], isKnown: HeaderTest): { row: Row; known: number } | undefined {
  const scored = rows.map((row) => {
    const texts = row.cells.map(cellText).filter((text) => text !== '' && text.length < 200);
    return {
      row,
      known: new Set(texts.filter((text) => isKnown(headerKey(text), text)).map(headerKey)).size,
    };
  });
  const most = Math.max(0, ...scored.map(({ known }) => known));
  if (most >= 2) return scored.find(({ known }) => known === most);
  const filled = (row: Row): number => row.cells.filter(isFilled).length;
  const width = usualWidth(rows.map(filled));
  // A header may leave a column of labels without a heading.
  const lacksOne = ({ row, known }: (typeof scored)[number]): boolean =>
    width > 2 && filled(row) === width - 1 && (known > 0 || cellText(row.cells[0]) === '');
  return scored.find((each) => filled(each.row) >= width || lacksOne(each));
}
