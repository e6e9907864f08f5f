import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderCircles } from './folder-circles.ts';

/** Each file imports one type from the file that is named beside it. */
function circlesIn(imports: Record<string, string>) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rungs-floors-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const file of Object.entries(imports).flat()) {
    const target = imports[file] && path.relative(path.dirname(file), imports[file]);
    fs.mkdirSync(path.join(root, 'src', path.dirname(file)), { recursive: true });
    const line = target ? `import type { T as Other } from './${target}';` : 'type Other = 1;';
    fs.writeFileSync(path.join(root, 'src', file), `${line}\nexport type T = [Other];`);
  }
  return folderCircles(root, ['src']);
}

it('finds a circle of type imports between folders, although no file is in a circle', async () => {
  expect(await circlesIn({ 'a/x.ts': 'b/y.ts', 'b/x.ts': 'a/y.ts' })).toEqual([
    'src/a/x.ts imports src/b/y.ts\nsrc/b/x.ts imports src/a/y.ts',
  ]);
});

it.each([
  ['of three folders', { 'a/x.ts': 'b/y.ts', 'b/x.ts': 'c/y.ts', 'c/x.ts': 'a/y.ts' }],
  ['between inner folders', { 'a/b/x.ts': 'a/c/y.ts', 'a/c/x.ts': 'a/b/y.ts' }],
  ['between folders, made by their inner folders', { 'a/b/x.ts': 'c/d/y.ts', 'c/e/x.ts': 'a/f/y.ts' }],
  ['through a loose file', { 'a/x.ts': 'loose.ts', 'loose.ts': 'a/y.ts' }],
])('finds a circle %s', async (_, imports) => {
  expect(await circlesIn(imports)).toHaveLength(1);
});

it('lets tests import from above, and loose files stand both above and below a folder', async () => {
  const imports = { 'top.ts': 'a/x.ts', 'a/x.ts': 'b/x.ts', 'b/x.ts': 'bottom.ts', 'b/x.test.ts': 'a/x.ts' };
  expect(await circlesIn(imports)).toEqual([]);
});
