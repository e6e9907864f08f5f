import type { Client } from 'urql';
import { graphql, type ResultOf, type VariablesOf } from '../../lib/api/graphql.ts';
import { ParameterFields } from '../../lib/api/messages.ts';
import { type Problem, problemsIn } from '../../lib/api/problems.ts';
import { UserErrorFields } from '../../lib/api/use-action.ts';

const ImportAnswer = graphql(
  `
    fragment ImportAnswer on ImportPayload {
      job {
        id
      }
      file {
        source
        rows
        headers
        notes
        savedAnswers {
          option
          value
        }
        mapping {
          field
          columns
        }
      }
      questions {
        option
        column
        title
        answers {
          option
          value
          label
          examples
        }
        message
        parameters {
          ...ParameterFields
        }
      }
      report {
        stored
        created
        updated
        unchanged
        errorRows
        productsCreated
        skips {
          reason
          rows
        }
        problems {
          severity
          row
          column
          message
          parameters {
            ...ParameterFields
          }
        }
        pricesMoved
        priceMoves {
          sku
          currency
          before
          after
          stays
        }
        preview {
          row
          sku
          outcome
          values {
            field
            before
            after
          }
        }
      }
      userErrors {
        ...UserErrorFields
      }
    }
  `,
  [UserErrorFields, ParameterFields],
);

const ImportCatalog = graphql(
  `
    mutation ImportCatalog($input: CatalogImportInput!) {
      answer: catalogImport(input: $input) {
        ...ImportAnswer
      }
    }
  `,
  [ImportAnswer],
);
const ImportSales = graphql(
  `
    mutation ImportSales($input: SalesImportInput!) {
      answer: salesImport(input: $input) {
        ...ImportAnswer
      }
    }
  `,
  [ImportAnswer],
);
const JobAnswer = graphql(
  `
    query ImportJobAnswer($id: ID!) {
      job(id: $id) {
        error
        importResult {
          ...ImportAnswer
        }
      }
    }
  `,
  [ImportAnswer],
);

export type ImportKind = 'catalog' | 'sales';
export type Answer = Omit<ResultOf<typeof ImportAnswer>, 'userErrors'> & { userErrors: readonly Problem[] };
export type ImportFile = NonNullable<Answer['file']>;
export type Report = NonNullable<Answer['report']>;

type Input = VariablesOf<typeof ImportCatalog>['input'] & VariablesOf<typeof ImportSales>['input'];
export type Options = Omit<Input, 'uploadId' | 'dryRun'>;

const failed = (userErrors: Problem[]): Answer => ({
  job: null,
  file: null,
  questions: null,
  report: null,
  userErrors,
});

export async function runImport(client: Client, kind: ImportKind, input: Input): Promise<Answer> {
  const { data, error } = await (kind === 'sales'
    ? client.mutation(ImportSales, { input })
    : client.mutation(ImportCatalog, { input }));
  return data?.answer ?? failed(problemsIn(error?.graphQLErrors));
}

export async function answerOfJob(client: Client, id: string): Promise<Answer> {
  const { data, error } = await client.query(JobAnswer, { id });
  if (!data) return failed(problemsIn(error?.graphQLErrors));
  return (
    data.job?.importResult ??
    failed([
      {
        code: 'FAILED',
        field: null,
        message: data.job?.error ?? 'The import was stopped. Nothing was stored.',
      },
    ])
  );
}

/** Sets one option by its path, as a question gives it. An empty value leaves the option to detection. */
export function withOption(
  options: Options,
  [name = '', field]: readonly string[],
  value: string | string[] | boolean | null,
): Options {
  if (field === undefined) return { ...options, [name]: value === '' ? null : value };
  // A column of figures has one meaning, so a new answer about it takes back the old one.
  const others = Object.entries(options.columns ?? {}).filter(
    ([name, heading]) => value === '' || name === 'title' || heading !== value,
  );
  return { ...options, columns: { ...Object.fromEntries(others), [field]: value } };
}
