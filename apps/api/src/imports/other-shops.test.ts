import { readFileSync } from 'node:fs';
import { writeXlsx } from '@rungs/tabular';
import { expect, it } from 'vitest';
import { lines } from './testing/files.ts';
import { catalogIn, salesIn } from './testing/read.ts';

const RESULTS = { M: 'A 4 at 80; A 10 at 60; A 25 at 40', T: 'A 12.5 7; B 30 2' };

/** The format is explained at the top of each file. */
function casesIn(kind) {
  const text = readFileSync(new URL(`testing/${kind}-files.txt`, import.meta.url), 'utf8');
  return text
    .split(/^## /m)
    .slice(1)
    .map((block) => {
      const [, name, file, expected] = /^(.*)\n([^]*?)\n(=> [^]*)$/.exec(block.trimEnd());
      const marked = (mark) =>
        expected
          .split('\n')
          .flatMap((line) => (line.startsWith(`${mark} `) ? line.slice(mark.length + 1) : []));
      const [rows] = marked('=>');
      return {
        kind,
        name,
        file: file
          .replaceAll('→', '\t')
          .replace(/@(\d)/g, (_, week) => `2026-03-${`0${7 * week - 5}`.slice(-2)}`),
        rows: RESULTS[rows] ?? rows,
        options: JSON.parse(marked('options')[0] ?? '{}'),
        answers: marked('answer'),
        says: marked('says'),
      };
    });
}

const asWorkbook = (file) =>
  writeXlsx(
    'Sheet',
    file
      .split('\n')
      .map((row) => row.split(';').map((cell) => (/^[\d.]+$/.test(cell) ? +cell : cell || null))),
  );

it.each([...casesIn('sales'), ...casesIn('catalog')])('reads $kind: $name', async (each) => {
  const file = each.name.includes('xlsx') ? await asWorkbook(each.file) : each.file;
  const readWith = (options) => (each.kind === 'sales' ? salesIn : catalogIn)(file, options);
  let { options } = each;
  let read = await readWith(options);
  for (const label of each.answers) {
    const { option, value } = read.questions[0].answers.find((answer) => answer.label === label);
    const [name, field] = option;
    options = { ...options, [name]: field ? { ...options[name], [field]: value } : value };
    read = await readWith(options);
  }
  expect([read.questions.map(({ message }) => message), read.errors]).toEqual([[], []]);
  expect(read.rows.join('; ')).toBe(each.rows);
  for (const words of each.says) expect([read.notes, ...read.warnings].join(' ')).toContain(words);
});

it.each([
  ['a percentage', 'Discount %', '0', '25', 'A 2 at 60'],
  ['a share', 'Discount rate', '', '0.25', 'A 2 at 60'],
  ['a sale price', 'Sale price', '', '60', 'A 2 at 60'],
])('finds %s that first appears far down a file', async (_kind, heading, early, late, row) => {
  const rows = Array.from({ length: 5100 }, (_, at) => `S${at},2026-03-02,80,1,${early}`);
  const read = await salesIn(lines(`SKU,Week,Price,Units,${heading}`, ...rows, `A,2026-03-09,80,2,${late}`));
  expect(read.rows.at(-1)).toBe(row);
});

it('asks about, or notes, an unknown column that first fills far down a file', async () => {
  const rows = Array.from({ length: 5100 }, (_, at) => `S${at},2026-03-02,80,1,`);
  const withLast = (heading) =>
    salesIn(lines(`SKU,Week,Price,Units,${heading}`, ...rows, 'A,2026-03-09,80,2,20'));
  expect((await withLast('Markdown')).questions).toMatchObject([{ column: 'Markdown' }]);
  expect((await withLast('Freight cost')).notes).toMatch(
    /^Read .*"Freight cost" looks like a cost.*Each row/,
  );
});
