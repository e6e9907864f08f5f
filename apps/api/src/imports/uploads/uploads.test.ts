import { MAX_BYTES, MAX_ROWS } from '@rungs/tabular';
import { expect, it, onTestFinished } from 'vitest';
import { finishedJob } from '../../testing/fixtures.ts';
import { startTestServer, useTestServer } from '../../testing/server.ts';
import { MAX_ROWS_WITHOUT_JOB } from '../run-import.ts';
import { importFile, lines, upload } from '../testing/files.ts';
import { expiredUploadsQueue } from './uploads.ts';

let hoursAhead = 0;
const server = useTestServer({ work: false, now: () => new Date(Date.now() + hoursAhead * 3_600_000) });
const chunksOf = (uploadId) => server.prisma.uploadChunk.count({ where: { uploadId } });

it('keeps an upload through a dry run and a refusal, and deletes it once used', async () => {
  const uploadId = await upload(server, lines('sku,price', 'KEPT,5', 'BAD,x'));
  await server.mutate('catalogImport', { uploadId, dryRun: true });
  expect((await server.attempt('catalogImport', { uploadId })).userErrors).toMatchObject([
    { code: 'INVALID' },
  ]);
  await server.mutate('catalogImport', { uploadId, skipInvalidRows: true });
  expect(await chunksOf(uploadId)).toBe(0);
  expect((await server.attempt('catalogImport', { uploadId })).userErrors).toMatchObject([
    { code: 'NOT_FOUND', field: ['input', 'uploadId'] },
  ]);
});

it('refuses an expired upload, and deletes it', async () => {
  const uploadId = await upload(server, lines('sku,price', 'LATE,5'));
  hoursAhead = 1.1;
  onTestFinished(() => void (hoursAhead = 0));
  expect((await server.attempt('catalogImport', { uploadId })).userErrors).toMatchObject([
    { code: 'NOT_FOUND' },
  ]);
  await expiredUploadsQueue.handle(server.services);
  expect(await chunksOf(uploadId)).toBe(0);
});

it('refuses too many bytes, whether or not their number is announced, and keeps none', async () => {
  const before = await server.prisma.upload.count();
  const file = new Blob([Buffer.alloc(MAX_BYTES + 1)]);
  for (const body of [file, file.stream()]) {
    const response = await server.fetch('/uploads', { method: 'POST', body, duplex: 'half' });
    expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([413, 'TOO_LARGE']);
  }
  expect(await server.prisma.upload.count()).toBe(before);
});

it.each([
  ['too many rows', `sku,price\n${'a,1\n'.repeat(MAX_ROWS + 1)}`, 'TOO_LARGE'],
  ['an empty file', '', 'INVALID'],
  ['a header alone', 'sku,price\n', 'INVALID'],
])('refuses %s without a job', async (_what, file, code) => {
  const { userErrors, job } = await importFile(server, 'catalogImport', file);
  expect([userErrors, job]).toMatchObject([[{ code, field: ['input', 'uploadId'] }], null]);
});

it('hands a large file to a worker elsewhere, which stores it once or not at all', async () => {
  const total = MAX_ROWS_WITHOUT_JOB + 1;
  const rows = Array.from({ length: total }, (_, at) => `${(at % 1000) + 1},BIG${Math.floor(at / 1000)},5,1`);
  const start = async (...body) => {
    const uploadId = await upload(server, ['week,sku,price,units', ...body].join('\n'));
    const { job, report } = await server.mutate(
      'salesImport',
      { uploadId, createMissingProducts: true },
      'job { id state } report { created }',
    );
    expect([job.state, report]).toEqual(['QUEUED', null]);
    return job.id;
  };
  const [cancelled, bad, good] = [
    await start(...rows),
    await start(...rows, '1,BIG,x,1'),
    await start(...rows),
  ];
  await server.mutate('jobCancel', { jobId: cancelled });

  const worker = await startTestServer({ env: { DATABASE_URL: server.databaseUrl }, serve: false });
  onTestFinished(() => worker.stop());
  const result = 'importResult { report { created problems { row } } }';
  expect(await finishedJob(server, bad, result)).toMatchObject({
    state: 'FAILED',
    failed: 1,
    importResult: { report: { created: 0, problems: [{ row: total + 2 }] } },
  });
  expect(await finishedJob(server, good, result)).toMatchObject({
    state: 'SUCCEEDED',
    total,
    done: total,
    importResult: { report: { created: total } },
  });
  expect(await server.prisma.importedSale.count()).toBe(total);
});
