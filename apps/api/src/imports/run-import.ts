import type { Job } from '@rungs/db';
import { joinMessages } from '@rungs/pricing-core/internal';
import { recordAudit } from '../access/record-audit.ts';
import { checkedCurrency, checkedSku } from '../catalog/product-fields.ts';
import type { JobKind } from '../jobs/job-types.ts';
import { defineSingleJob, type RunningJob } from '../jobs/single-job.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { Queue } from '../server/runtime/queues.ts';
import { loadAnswers, saveAnswers } from './answer-store.ts';
import { inImportTurn } from './import-turn.ts';
import type { Importer, ImportRequest } from './importer.ts';
import { jobProgress, NO_PROGRESS, type Progress } from './job-progress.ts';
import { type Outcome, readOutcome, unreadOutcome } from './outcome.ts';
import type { Findings } from './reading/findings.ts';
import { deleteUpload, keepUploadForJob, loadUpload } from './uploads/uploads.ts';

/** A file with more rows is imported by a job. */
export const MAX_ROWS_WITHOUT_JOB = 20_000;
const MAX_SKU_COLUMNS = 10;

export interface Import {
  queue: Queue;
  start(context: Context, request: ImportRequest): Promise<Outcome & { job?: Job }>;
}

interface Run {
  maxRows: number;
  progress: Progress;
  /** Called in the transaction that stores the rows, so that a job's end commits with them. */
  onStored?: (tx: Transaction, outcome: Outcome) => Promise<void>;
}

export function defineImport<Content extends { findings: Findings }>(
  kind: JobKind,
  importer: Importer<Content>,
): Import {
  const jobs = defineSingleJob<{ format: 1; request: ImportRequest; rows: number }>(
    kind,
    async (context, input, job) => {
      const onStored = (tx: Transaction, outcome: Outcome): Promise<void> =>
        endImportJob(tx, job, input.rows, outcome);
      const progress = jobProgress(job, input.rows);
      const outcome = await runImport(importer, context, input.request, {
        maxRows: Infinity,
        progress,
        onStored,
      });
      if (!outcome.report?.stored) await inTransaction(context, (tx) => onStored(tx, outcome));
      return outcome;
    },
  );
  return {
    queue: jobs.queue,
    async start(context, given) {
      if ((given.columns?.sku?.length ?? 0) > MAX_SKU_COLUMNS) {
        throw refusal(
          'TOO_LARGE',
          ['input', 'columns', 'sku'],
          `sku can name at most ${MAX_SKU_COLUMNS} columns.`,
        );
      }
      const request = {
        ...given,
        currency: given.currency == null ? null : checkedCurrency(given.currency),
        sku: given.sku == null ? null : checkedSku(given.sku),
      };
      const outcome = await runImport(importer, context, request, {
        maxRows: MAX_ROWS_WITHOUT_JOB,
        progress: NO_PROGRESS,
      });
      if (outcome.report ?? outcome.userErrors.length > 0) return outcome;
      const rows = outcome.file?.rows ?? 0;
      const job = await inTransaction(context, async (tx) => {
        await keepUploadForJob(tx, context, request.uploadId);
        return jobs.start(tx, context, { format: 1, request, rows }, rows);
      });
      return { ...outcome, job };
    },
  };
}

async function runImport<Content extends { findings: Findings }>(
  importer: Importer<Content>,
  context: Context,
  request: ImportRequest,
  { maxRows, progress, onStored }: Run,
): Promise<Outcome> {
  const bytes = await loadUpload(context, request.uploadId);
  const saved = await loadAnswers(context, importer.action, request);
  const {
    file,
    objections,
    content,
    headings = '',
  } = await progress.whileReading((counter, cancel) =>
    importer.read(context, { bytes, options: request, saved, maxRows, progress: counter }, cancel),
  );
  if (!content) return unreadOutcome(file, objections);

  const { findings } = content;
  const mayStore = (): boolean => !request.dryRun && (request.skipInvalidRows || findings.errorRows === 0);
  const applying = { context, request, mayStore, progress: progress.storing };
  if (!mayStore()) {
    const tally = await importer.apply(content, { ...applying, db: context.prisma });
    return readOutcome(file, findings, tally, request.dryRun ? 'tried' : 'refused');
  }
  return inImportTurn(context, async (tx) => {
    const tally = await importer.apply(content, { ...applying, db: tx });
    if (!mayStore()) return readOutcome(file, findings, tally, 'refused');
    const outcome = readOutcome(file, findings, tally, 'stored');
    const summary = `Imported a file: ${tally.created} rows created, ${tally.updated} updated.`;
    await recordAudit(tx, context, {
      action: importer.action,
      subjectId: request.uploadId,
      summary,
      details: request,
    });
    await saveAnswers(tx, context, { action: importer.action, headings }, request, saved);
    await deleteUpload(tx, request.uploadId);
    await onStored?.(tx, outcome);
    return outcome;
  });
}

async function endImportJob(tx: Transaction, job: RunningJob, rows: number, outcome: Outcome): Promise<void> {
  const error = outcome.userErrors.length > 0 && joinMessages(outcome.userErrors);
  const { errorRows: failed = 0, skipped = 0 } = outcome.report ?? {};
  const counts = error ? { done: 0, failed } : { done: rows - failed, failed, skipped: skipped - failed };
  await tx.job.updateMany({ where: { id: job.id, state: 'RUNNING' }, data: counts });
  await job.end(
    tx,
    error ? { state: 'FAILED', error, result: outcome } : { state: 'SUCCEEDED', result: outcome },
  );
}
