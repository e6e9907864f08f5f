import { type JsonOption, toWords } from '../options.ts';
import { EXIT, failure } from '../output/failure.ts';
import { bullets, count, formatNumber, percent, print, printable, table } from '../output/print.ts';
import { allPages, type Api } from './api.ts';
import { followJob, JOB } from './follow-job.ts';
import { graphql, type ResultOf } from './graphql.ts';

const REVIEW = graphql(
  `
    query Review($id: ID!) {
      review(id: $id) {
        id
        name
        job {
          ...Job
        }
        totals {
          currency
          rows
          expectedRevenue
          expectedMargin
          rises
          cuts
          gainOverList {
            estimate
            low
            high
          }
        }
      }
    }
  `,
  [JOB],
);

const ROWS = graphql(`
  query ReviewRows($id: ID!, $after: String) {
    review(id: $id) {
      rows(first: 250, after: $after) {
        nodes {
          id
          title
          state
          included
          reason
          currency
          listPrice
          priceBefore
          openingPrice
          highestLikelyPrice
          change
          expectedRevenue
          expectedMargin
          gainOverList {
            estimate
            low
            high
          }
          warnings {
            code
            message
          }
          product {
            sku
            style {
              code
            }
          }
          ladder {
            id
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

type Review = NonNullable<ResultOf<typeof REVIEW>['review']>;
export type Row = NonNullable<ResultOf<typeof ROWS>['review']>['rows']['nodes'][number];

const missing = (id: string): Error => failure('NOT_FOUND', `There is no review ${id}.`);
export const codeOf = ({ product, title }: Row): string => product?.style?.code ?? product?.sku ?? title;

async function readReview(api: Api, id: string): Promise<Review> {
  const { review } = await api.query(REVIEW, { id });
  if (!review) throw missing(id);
  return review;
}

export function readRows(api: Api, id: string): Promise<Row[]> {
  return allPages(async (after) => {
    const { review } = await api.query(ROWS, { id, after });
    if (!review) throw missing(id);
    return review.rows;
  });
}

function describeTotals({
  currency,
  rows,
  expectedRevenue,
  rises,
  cuts,
  gainOverList: gain,
}: Review['totals'][number]): string {
  const estimate = gain
    ? ` Estimated gain over list: ${formatNumber(gain.estimate)} (${formatNumber(gain.low)} to ${formatNumber(gain.high)}).`
    : '';
  return `${count(rows, 'row')} included: ${count(rises, 'rise')}, ${count(cuts, 'cut')}. Expected revenue: ${formatNumber(expectedRevenue)} ${currency}.${estimate}`;
}

const HEADS = [
  'Style or SKU',
  'List',
  'Opens at',
  'Change',
  'Highest likely',
  'Revenue',
  'Margin',
  'Gain, estimated',
  'State',
];

function cells(row: Row): (string | number | null)[] {
  const state = row.state === 'READY' && !row.included ? 'left out' : toWords(row.state);
  const change = row.change === null ? null : percent(row.change);
  const figures = [row.expectedRevenue, row.expectedMargin, row.gainOverList?.estimate ?? null];
  return [codeOf(row), row.listPrice, row.openingPrice, change, row.highestLikelyPrice, ...figures, state];
}

/** Waits for the review's job, then prints its table. A row that the job left out shows in the exit code. */
export async function reportReview(api: Api, id: string, options: JsonOption): Promise<void> {
  const { job: started } = await readReview(api, id);
  const job = started && (await followJob(api, started));
  const [review, rows] = [await readReview(api, id), await readRows(api, id)];
  const notes = rows.flatMap((row) =>
    [row.reason, ...row.warnings.map(({ message }) => message)].flatMap((note) =>
      note ? `${codeOf(row)}: ${note}` : [],
    ),
  );
  print(options, { review, rows }, () => [
    printable(`Review ${id}: ${review.name}`),
    table(HEADS, rows.map(cells)),
    review.totals.map(describeTotals).join('\n'),
    bullets(notes),
    rows.some(({ state, included }) => state === 'READY' && included) &&
      `Publish exactly these with: rungs review publish ${id}`,
  ]);
  if (job && (job.failed > 0 || job.state !== 'SUCCEEDED')) process.exitCode = EXIT.failed;
}
