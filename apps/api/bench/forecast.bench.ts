import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { openDatabase } from '@rungs/db';
import { withBenchServer } from './bench-server.ts';

const { values } = parseArgs({ options: { styles: { type: 'string', default: '400' } }, strict: false });
const STYLES = Number(values.styles);
const SIZES = ['XS', 'S', 'M', 'L', 'XL'];
const COLLECTIONS = 8;
const WEEKS = 12;

/** Evenly spread from 0 to 1, and the same in every run. */
const spread = (index: number): number => (index * 0.618_033_988_75) % 1;

const products = Array.from({ length: STYLES }, (_, style) =>
  SIZES.map((size) => ({ style, size, sku: `${style}-${size}`, listPrice: 40 + (style % 90) })),
).flat();

/** About four a week for a style. Three styles in four are marked down for their last weeks. */
const sales = products.flatMap(({ style, sku, listPrice }, index) =>
  Array.from({ length: WEEKS }, (_, week) => {
    const cheap = style % 4 > 0 && week >= 7 + (style % 3);
    const units = Math.floor((cheap ? 4 : 2.4) * spread(index * WEEKS + week));
    const date = new Date(Date.UTC(2026, 0, 5 + 7 * week)).toISOString().slice(0, 10);
    return `${date},${sku},${(cheap ? 0.75 : 1) * listPrice},${units}`;
  }),
);

await withBenchServer({ RUNGS_SOLVER_THREADS: '2' }, async (server, databaseUrl) => {
  const database = openDatabase(databaseUrl);
  async function finishJobs(): Promise<void> {
    while ((await database.prisma.job.count({ where: { finishedAt: null } })) > 0) await sleep(200);
  }
  async function importRows(mutation: string, rows: string[]): Promise<void> {
    const upload = await server.fetch('/uploads', { method: 'POST', body: rows.join('\n') });
    await server.mutate(mutation, { uploadId: ((await upload.json()) as { id: string }).id });
    await finishJobs();
  }

  const catalog = products.map(
    ({ style, size, sku, listPrice }) =>
      `${sku},Style ${style},${listPrice},10,S${style},${size},C${style % COLLECTIONS}`,
  );
  await importRows('catalogImport', ['sku,title,price,stock,style,size,collection', ...catalog]);
  await importRows('salesImport', ['week,sku,price,units', ...sales]);

  async function planAll(borrow: string): Promise<{ planned: string; seconds: string }> {
    const started = performance.now();
    const before = await database.prisma.scenario.count();
    await server.mutate('scenarioBulkCreateFromFits', {
      startsAt: '2030-03-01T00:00:00Z',
      days: 84,
      refit: true,
      borrow,
    });
    await finishJobs();
    return {
      planned: `${(await database.prisma.scenario.count()) - before} of ${STYLES}`,
      seconds: ((performance.now() - started) / 1000).toFixed(0),
    };
  }

  console.table({
    'Each style alone (baseline)': await planAll('NONE'),
    'Borrowing from its collection': await planAll('COLLECTION'),
  });
  await database.close();
});
