import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { MAX_BYTES, MAX_ROWS } from '../limits.ts';
import { open, rowsOf, textsOf } from '../testing/files.ts';

const clean = 'sku,title,price\n00123,Crème brûlée,5\n1E5,Mug “XL”,7\n';
const expected = [
  ['00123', 'Crème brûlée', '5'],
  ['1E5', 'Mug “XL”', '7'],
];
const [head, first, second] = clean.split('\n');

describe('a text file reads like the clean one when it has', () => {
  it.each(
    Object.entries({
      'nothing odd': clean,
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16 with a mark': iconv.encode(clean, 'utf16le', { addBOM: true }),
      'big-endian UTF-16 without a mark': iconv.encode(clean, 'utf16be'),
      'Windows-1252': iconv.encode(clean, 'windows-1252'),
      'one Windows byte in UTF-8': Buffer.from(
        Buffer.from(clean).toString('latin1').replace('Ã¨', 'è'),
        'latin1',
      ),
      'separate accents': clean.normalize('NFD'),
      semicolons: clean.replaceAll(',', ';'),
      tabs: clean.replaceAll(',', '\t'),
      'a sep= line': `sep=;\n${clean.replaceAll(',', ';')}`,
      'mixed line ends': `${head}\r\n${first}\r${second}\n`,
      'spaces before quotes': `${head}\n00123, "Crème brûlée", 5\n${second}`,
      'a title with commas': `Stock, by shop, in May, 2024\n\n${clean}`,
      'empty rows': `${head}\n\n${first}\n,,\n  \n${second}\n,,\n`,
      'a totals row': `${clean}Total,,12\n`,
      'a full totals row and a remark': `${clean}Grand total:,2,12\n\nExported on Monday\n`,
      'a subtotal': `${head}\n${first}\n,Subtotal,5\n${second}`,
      'a row of units': `${head}\n-,,$\n${first}\n${second}`,
      'its header again': `${head}\n${first}\n${head}\n${second}`,
      'a NUL after a text': clean.replace('brûlée', 'brûlée\0'),
    }),
  )('%s', async (_quirk, file) => {
    expect((await open(file)).headers).toEqual(['sku', 'title', 'price']);
    expect(await textsOf(file)).toEqual(expected);
  });
});

it('numbers rows as a spreadsheet does', async () => {
  const rows = await rowsOf('Title\n\nsku,title\nA,"two\nlines"\n\nB,5" nail\n');
  expect(rows).toEqual([
    { number: 4, cells: ['A', 'two\nlines'] },
    { number: 6, cells: ['B', '5" nail'] },
  ]);
});

it('keeps empty cells between tabs', async () => {
  expect(await textsOf('sku\ttitle\tprice\n\t\t5\n')).toEqual([['', '', '5']]);
});

it('keeps a product that is called Total', async () => {
  expect(await textsOf('sku,title,price\nTOTAL,Toothpaste,3\nT1,Total,4')).toHaveLength(2);
});

it('takes a row of accents for Windows-1252, and two foreign words among many accents for another script', async () => {
  expect(await textsOf(iconv.encode('sku,title\nA,ÄÖÜäöüß •••', 'windows-1252'))).toEqual([
    ['A', 'ÄÖÜäöüß •••'],
  ]);
  const mixed = iconv.encode(`sku,title\nA,${'it’s '.repeat(50)}\nB,Синяя рубашка`, 'windows-1251');
  await expect(open(mixed)).rejects.toMatchObject({ code: 'AMBIGUOUS' });
});

it('asks for the encoding of another script, and then reads it', async () => {
  const file = iconv.encode('sku,title\nA,Синяя рубашка\n', 'windows-1251');
  await expect(open(file)).rejects.toMatchObject({ code: 'AMBIGUOUS', option: 'encoding' });
  expect(await textsOf(file, { encoding: 'windows-1251' })).toEqual([['A', 'Синяя рубашка']]);
});

it.each([
  ['', /empty/],
  ['sku,title\nA,x\nB,"never closed\nC,y\n', /Row 3 opens a quote/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
  [Buffer.from([1, 2, 3, 4, 5, 6]), /not text/],
])('refuses an unreadable file with its cause', async (file, cause) => {
  await expect(rowsOf(file)).rejects.toThrow(cause);
});

it('takes the most rows allowed, and refuses one more, or too many bytes or columns', async () => {
  const full = `sku,title\n${'a,"b\nc"\n'.repeat(MAX_ROWS)}`;
  expect((await open(full)).rowCount).toBe(MAX_ROWS);
  for (const file of [`${full}a,b`, Buffer.alloc(MAX_BYTES + 1, 'a'), `sku,title\na${','.repeat(20_000)}`]) {
    await expect(open(file)).rejects.toMatchObject({ code: 'TOO_LARGE' });
  }
});
