import { beforeEach, expect, it } from 'vitest';
import { useTestServer } from '../testing/server.ts';
import { importFile, lines } from './testing/files.ts';

const server = useTestServer();
beforeEach(() => server.prisma.$executeRaw`TRUNCATE "Product", "SavedImportAnswers" CASCADE`);

const importSales = (file, options?) =>
  importFile(server, 'salesImport', file, { createMissingProducts: true, ...options });
const shown = ({ report }, field) =>
  report.preview.map(({ values }) => values.find((value) => value.field === field).after);
const file = (date) => lines('Date,SKU,Price,Discount,Units', `${date},A,80,25,10`);
const answers = { dateOrder: 'DAY_FIRST', columns: { discountPercent: 'Discount' } };

it('asks once for files with the same headings, and lets an answer be changed or forgotten', async () => {
  await importSales(file('03/04/2026'), { ...answers, dryRun: true });
  expect((await importSales(file('03/04/2026'))).questions).toHaveLength(1);
  await importSales(file('03/04/2026'), answers);
  const next = await importSales(lines('units,sku,price,discount,date', '10,A,80,50,05/04/2026'));
  expect([shown(next, 'date'), shown(next, 'price')]).toEqual([['2026-04-05'], ['40']]);

  await importSales(file('06/04/2026'), { columns: { unitDiscount: 'Discount' } });
  expect(shown(await importSales(file('07/04/2026')), 'price')).toEqual(['55']);
  expect((await importSales(file('08/04/2026'), { savedAnswers: 'FORGET' })).questions).toHaveLength(1);
});

it('never overrules what a file proves', async () => {
  await importSales(file('03/04/2026'), answers);
  expect(shown(await importSales(file('04/25/2026')), 'date')).toEqual(['2026-04-25']);
});

it('repeats a correction that no question led to only on request', async () => {
  const both = lines('Date,SKU,Price,Units,Boxes', '2026-04-03,A,5,12,2');
  await importSales(both, { columns: { quantity: 'Boxes' } });
  expect(shown(await importSales(both, { dryRun: true }), 'quantity')).toEqual(['12']);
  expect(shown(await importSales(both, { savedAnswers: 'ALWAYS' }), 'quantity')).toEqual(['2']);
});

it('remembers an encoding, which is asked for before the headings are known', async () => {
  const cyrillic = Buffer.concat([
    Buffer.from('sku,title,price\nA,'),
    Buffer.from('cff0e8e2e5f220ece8f020f8e0f0f4', 'hex'),
    Buffer.from(',5\n'),
  ]);
  expect((await importFile(server, 'catalogImport', cyrillic)).questions).toMatchObject([
    { option: ['encoding'] },
  ]);
  await importFile(server, 'catalogImport', cyrillic, { encoding: 'windows-1251' });
  expect((await importFile(server, 'catalogImport', cyrillic)).report.unchanged).toBe(1);
});
