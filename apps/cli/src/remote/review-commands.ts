import type { Command } from 'commander';
import { examples, parseNumber, parseInstant } from '../options.ts';
import { usageError } from '../output/failure.ts';
import { Api, USER_ERROR } from './api.ts';
import { graphql, type Named } from './graphql.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { codeOf, readRows, reportReview } from './review-report.ts';

const STARTED = graphql(
  `
    fragment Started on ReviewPayload {
      review {
        id
      }
      userErrors {
        ...Problem
      }
    }
  `,
  [USER_ERROR],
);

const CREATE = graphql(
  `
    mutation ReviewCreate($input: ReviewCreateInput!) {
      payload: reviewCreate(input: $input) {
        ...Started
      }
    }
  `,
  [STARTED],
);

const INCLUDE = graphql(
  `
    mutation ReviewInclude($input: ReviewIncludeInput!) {
      payload: reviewInclude(input: $input) {
        ...Started
      }
    }
  `,
  [STARTED],
);

const PUBLISH = graphql(
  `
    mutation ReviewPublish($input: ReviewPublishInput!) {
      payload: reviewPublish(input: $input) {
        ...Started
      }
    }
  `,
  [STARTED],
);

const APPROVE = graphql(
  `
    mutation ReviewApprove($input: ReviewApproveInput!) {
      payload: reviewApprove(input: $input) {
        ...Started
      }
    }
  `,
  [STARTED],
);

const ROLL_BACK = graphql(
  `
    mutation ReviewRollBack($input: ReviewRollBackInput!) {
      payload: reviewRollBack(input: $input) {
        ...Started
      }
    }
  `,
  [STARTED],
);

const CLOSE = graphql(
  `
    mutation ReviewClose($input: ReviewCloseInput!) {
      payload: reviewClose(input: $input) {
        ...Started
      }
    }
  `,
  [STARTED],
);

interface CreateOptions extends RemoteOptions {
  collection?: string;
  sku?: string[];
  search?: string;
  startsAt?: string;
  days?: number;
  name?: string;
  idempotencyKey?: string;
}

interface ActionOptions extends RemoteOptions {
  overrideReason?: string;
  except?: string[];
}

async function createReview(input: Named<'ReviewCreateInput'>, options: RemoteOptions): Promise<void> {
  const api = new Api(options);
  await reportReview(api, (await api.mutate(CREATE, input)).review.id, options);
}

function create(options: CreateOptions): Promise<void> {
  const { collection, sku, search, startsAt, days, name, idempotencyKey } = options;
  if ((startsAt === undefined) !== (days === undefined))
    throw usageError('Give --starts-at and --days together, or neither.');
  const season = startsAt === undefined || days === undefined ? null : { startsAt, days };
  return createReview({ filter: { collection }, skus: sku, search, season, name, idempotencyKey }, options);
}

async function leaveOut(api: Api, reviewId: string, codes: string[]): Promise<void> {
  const rows = new Map((await readRows(api, reviewId)).map((row) => [codeOf(row), row.id]));
  const unknown = codes.find((code) => !rows.has(code));
  if (unknown !== undefined)
    throw usageError(`--except names ${unknown}, which is not a style or SKU of the review.`);
  await api.mutate(INCLUDE, {
    reviewId,
    rowIds: codes.flatMap((code) => rows.get(code) ?? []),
    included: false,
  });
}

export function addReviewCommands(program: Command): void {
  const review = program
    .command('review')
    .summary('plan a collection, see its prices, then publish it')
    .description('A review shows what publishing would do, and changes no price until it is published.')
    .addHelpText(
      'after',
      examples(
        'rungs review create --collection Knitwear --starts-at 2027-03-01 --days 56',
        'rungs review publish REVIEW_ID --except KNIT-7',
      ),
    );
  remote(
    review
      .command('create')
      .description(
        'the dry run: with dates it plans a new season, and without them it shows the current scenarios',
      )
      .option('--collection <name>', 'only this collection')
      .option('--sku <sku...>', 'only these products, and their styles')
      .option('--search <words>', 'only products that match')
      .option(
        '--starts-at <time>',
        "the season's start: now, a date, or a time with its offset",
        parseInstant,
      )
      .option('--days <days>', "the season's length", parseNumber)
      .option('--name <name>', 'of the review and its scenarios')
      .option('--idempotency-key <key>', 'a retry with the same key shows the first review'),
  ).action(create);

  const action = (
    name: string,
    description: string,
    start?: (api: Api, reviewId: string, options: ActionOptions) => Promise<unknown>,
  ): Command =>
    remote(review.command(name).description(description).argument('<review-id>', 'the review')).action(
      async (id: string, options: ActionOptions) => {
        const api = new Api(options);
        await start?.(api, id, options);
        await reportReview(api, id, options);
      },
    );
  const REASON = [
    '--override-reason <reason>',
    'also for rows where it breaks the promise; this is recorded',
  ] as const;
  action('show', 'print its table');
  action(
    'publish',
    'publish exactly the ladders that it shows',
    async (api, reviewId, { except, overrideReason }) => {
      if (except) await leaveOut(api, reviewId, except);
      return api.mutate(PUBLISH, { reviewId, overrideReason });
    },
  )
    .option('--except <code...>', 'leave out these styles or SKUs')
    .option(...REASON);
  action('approve', 'approve its publications, as a second person', (api, reviewId) =>
    api.mutate(APPROVE, { reviewId }),
  );
  action(
    'roll-back',
    'give each row the ladder or list price that it had before',
    (api, reviewId, { overrideReason }) => api.mutate(ROLL_BACK, { reviewId, overrideReason }),
  ).option(...REASON);
  action('close', 'close its seasons', (api, reviewId, { overrideReason }) =>
    api.mutate(CLOSE, { reviewId, overrideReason }),
  ).option(...REASON);
}
