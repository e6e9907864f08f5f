import writeExcelFile, { type Cell } from 'write-excel-file/node';
import type { OutputCell, OutputRow } from './output.ts';

/** A workbook of one sheet, whose first row is the header. */
export function writeXlsx(sheet: string, [header = [], ...rows]: OutputRow[]): Promise<Buffer> {
  const widthOf = (column: number): number =>
    Math.max(
      ...[header, ...rows.slice(0, 100)].map(({ [column]: cell }) =>
        typeof cell === 'string' ? cell.length : 10,
      ),
    );
  const headings = header.map((cell): Cell =>
    typeof cell === 'string' ? { value: cell, fontWeight: 'bold' } : null,
  );
  return writeExcelFile([headings, ...rows.map((row) => row.map(workbookCell))], {
    sheet,
    stickyRowsCount: 1,
    columns: header.map((_cell, column) => ({ width: Math.min(60, widthOf(column) + 2) })),
  }).toBuffer();
}

function workbookCell(cell: OutputCell): Cell {
  if (cell === null || typeof cell === 'number') return cell;
  // A literal _x0041_ would be read as an escaped A, and XML drops a bare carriage return.
  if (typeof cell === 'string') {
    const value = cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').replaceAll('\r', '_x000D_');
    return { value, type: String, format: '@' };
  }
  if ('verbatim' in cell) return workbookCell(cell.verbatim);
  const decimals = cell.decimal.split('.')[1]?.length ?? 0;
  return { value: Number(cell.decimal), type: Number, format: (0).toFixed(decimals) };
}
