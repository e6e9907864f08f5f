import { toWords, type JsonOption } from '../options.ts';
import { EXIT, failure } from '../output/failure.ts';
import { bullets, count, formatNumber, print, printable, table } from '../output/print.ts';
import { allPages, type Api } from './api.ts';
import { followJob, type Job } from './follow-job.ts';
import { graphql, type ResultOf } from './graphql.ts';

export interface JobOptions extends JsonOption {
  wait?: boolean;
  /** List every item, rather than those that failed. */
  items?: boolean;
  /** Show what the items that succeeded warn of. */
  warnings?: boolean;
}

const ITEM = graphql(`
  fragment Item on JobItem {
    subjectId
    label
    state
    resultId
    message
  }
`);

const ITEMS = graphql(
  `
    query JobItems($id: ID!, $state: JobItemState, $after: String) {
      job(id: $id) {
        items(state: $state, first: 250, after: $after) {
          nodes {
            ...Item
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [ITEM],
);

const FAILURES_SHOWN = 20;
const WARNINGS_SHOWN = 20;
const PLAIN_SUCCESS = /^Published\. ?/;
const ENDINGS = { SUCCEEDED: 'has finished', FAILED: 'failed', CANCELLED: 'was cancelled' };

function readItems(api: Api, id: string, state: 'FAILED' | null): Promise<ResultOf<typeof ITEM>[]> {
  return allPages(async (after) => {
    const { job } = await api.query(ITEMS, { id, state, after });
    if (!job) throw failure('NOT_FOUND', `There is no job ${id}.`);
    return job.items;
  });
}

/** Of the first page of items only, so that a job over a whole catalogue is not read back. */
async function readWarnings(api: Api, id: string): Promise<string[]> {
  const { job } = await api.query(ITEMS, { id, state: 'SUCCEEDED', after: null });
  const warnings = (job?.items.nodes ?? []).flatMap(({ label, message }) => {
    const warning = message?.replace(PLAIN_SUCCESS, '');
    return warning ? [`${label}: ${warning}`] : [];
  });
  const more = warnings.length > WARNINGS_SHOWN || job?.items.pageInfo.hasNextPage;
  return [
    ...warnings.slice(0, WARNINGS_SHOWN),
    ...(more ? [`rungs job ${id} --items lists every item's warnings.`] : []),
  ];
}

function describeJob({ id, state, total, done, skipped, failed }: Job): string {
  const counts = `${formatNumber(done)} of ${formatNumber(total)} done (${formatNumber(skipped)} skipped), ${formatNumber(failed)} failed`;
  return state === 'QUEUED' || state === 'RUNNING'
    ? `Job ${id} is ${toWords(state)}: ${counts}.\nFollow it with: rungs job ${id} --wait`
    : `Job ${id} ${ENDINGS[state]}: ${counts}.`;
}

/** Prints a job, after its end with `wait`. One failed item is enough for the exit code to say so. */
export async function reportJob(api: Api, started: Job, options: JobOptions): Promise<void> {
  const job = options.wait ? await followJob(api, started) : started;
  const items =
    options.items || job.failed > 0 ? await readItems(api, job.id, options.items ? null : 'FAILED') : [];
  const rows = (options.items ? items : items.slice(0, FAILURES_SHOWN)).map((item) => [
    item.label,
    toWords(item.state),
    [item.resultId, item.message].filter(Boolean).join(' '),
  ]);
  const warnings = options.warnings && !options.items ? await readWarnings(api, job.id) : undefined;
  print(options, { job, items, warnings }, () => [
    describeJob(job),
    printable(job.error ?? ''),
    rows.length > 0 && table(['Item', 'State', 'Result'], rows),
    items.length > rows.length &&
      `rungs job ${job.id} --items lists ${count(items.length - rows.length, 'more failure')}.`,
    bullets(warnings ?? []),
  ]);
  if (job.failed > 0 || job.state === 'FAILED' || job.state === 'CANCELLED') process.exitCode = EXIT.failed;
}
