import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { MAX_BYTES } from '../limits.ts';
import { open, rowsOf, textRow, textsOf, workbook } from '../testing/files.ts';
import { parseDate } from '../values/date.ts';

const header = textRow('sku', 'title', 'price', 'date');
const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/>
  <numFmt numFmtId="165" formatCode="0.00 &quot;DKK&quot;;[Red]0"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="14"/></cellXfs></styleSheet>`;
const strings = '<sst><si><r><t>Red </t></r><r><t>&amp; &#128512;</t></r><rPh><t>guide</t></rPh></si></sst>';
const parts = { 'xl/styles.xml': styles, 'xl/sharedStrings.xml': strings };
const row = `<row r="5"><c s="1"><v>123</v></c><c t="s"><v>0</v></c>
  <c s="2"><f>A1*2</f><v>19.990000000000002</v></c><c s="3"><v>45292</v></c></row>`;

it('reads padded codes, rich text, calculated values and dates', async () => {
  const file = workbook({ Data: header + row }, { parts });
  expect(await textsOf(file)).toEqual([['00123', 'Red & 😀', '19.99', '2024-01-01']]);
  expect((await rowsOf(file))[0].number).toBe(5);
});

it('follows the 1904 date system', async () => {
  const file = workbook({ Data: header + row }, { parts, properties: '<workbookPr date1904="1"/>' });
  expect((await textsOf(file))[0][3]).toBe('2028-01-02');
});

it('reads a serial without a date format by the 1904 system too', async () => {
  const data = `${header}<row><c r="D2"><v>45292</v></c></row>`;
  const [{ cells }] = await rowsOf(workbook({ Data: data }, { properties: '<workbookPr date1904="1"/>' }));
  const [formatted] = await rowsOf(
    workbook({ Data: header + row }, { parts, properties: '<workbookPr date1904="1"/>' }),
  );
  expect(parseDate(cells[3])).toBeDefined();
  expect(parseDate(cells[3])).toEqual(parseDate(formatted.cells[3]));
});

it('places cells by their reference, and marks a formula without a result', async () => {
  const file = workbook({ Data: `${header}<row><c r="B2"><v>1</v></c><c r="D2"><f>1+1</f></c></row>` });
  expect(await textsOf(file)).toEqual([['', '1', '', '#FORMULA']]);
});

it('passes over cover and hidden sheets, and asks which of two tables to read', async () => {
  const sheets = { Cover: textRow('Report'), May: header + textRow('A'), June: header + textRow('B') };
  expect((await open(workbook(sheets, { hidden: ['May'] }))).sheet).toBe('June');
  await expect(open(workbook(sheets))).rejects.toMatchObject({ code: 'AMBIGUOUS', choices: ['May', 'June'] });
  expect(await textsOf(workbook(sheets), { sheet: 'May' })).toEqual([['A']]);
});

it('counts the size after unzipping, also where the archive understates it', async () => {
  const large = Buffer.from(zipSync({ 'xl/workbook.xml': Buffer.alloc(MAX_BYTES + 1, ' ') }, { level: 1 }));
  await expect(open(large)).rejects.toMatchObject({ code: 'TOO_LARGE' });
  large.writeUInt32LE(100, large.lastIndexOf('PK\x01\x02') + 24);
  await expect(open(large)).rejects.toThrow(/damaged/);
});

it('refuses a cut workbook, broken XML and a plain zip', async () => {
  await expect(open(workbook({ Data: header }).subarray(0, 200))).rejects.toThrow(/damaged/);
  await expect(open(workbook({ Data: `${header}<row>` }))).rejects.toThrow(/damaged/);
  await expect(open(zipSync({ 'a.csv': Buffer.from('sku') }))).rejects.toThrow(/Unzip it/);
});
