import * as fc from 'fast-check';
import { readSheet } from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { rowsOf } from '../testing/files.ts';
import { writeCsv } from './write-csv.ts';
import { writeXlsx } from './write-xlsx.ts';

const rows = [
  ['sku', 'title', 'price', 'change'],
  ['00123', '=1+1', { decimal: '19.90' }, -2],
];

it('keeps a formula as text in CSV, and a negative number as a number', () => {
  expect(writeCsv(rows, { byteOrderMark: true })).toBe(
    "\ufeffsku,title,price,change\r\n00123,'=1+1,19.90,-2\r\n",
  );
});

it('writes a workbook in which another reader finds text and numbers', async () => {
  expect(await readSheet(await writeXlsx('Prices', rows))).toEqual([rows[0], ['00123', '=1+1', 19.9, -2]]);
});

it('reads back any text that it wrote', async () => {
  const unit = fc.constantFrom(...'\'"=+-@,;\t\r\n a<&é😀\u00a0', '_x0041_');
  const titles = await fc.sample(fc.string({ unit, minLength: 1 }), { seed: 4, numRuns: 1000 });
  const table = [['sku', 'title'], ...titles.map((title) => ['A1', title])];
  for (const file of [writeCsv(table), await writeXlsx('Products', table)]) {
    expect((await rowsOf(file)).map(({ cells }) => cells[1])).toEqual(titles);
  }
});
