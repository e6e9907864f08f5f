import { useState } from 'react';
import { type AnyVariables, type TypedDocumentNode, useClient } from 'urql';
import { toast } from '../toast.ts';
import { ParameterFields } from './messages.ts';
import { toastProblems } from './toast-problems.ts';
import { graphql } from './graphql.ts';
import { isAt, messageAt, type Problem, problemsIn } from './problems.ts';

export const UserErrorFields = graphql(
  `
    fragment UserErrorFields on UserError {
      code
      field
      message
      parameters {
        ...ParameterFields
      }
    }
  `,
  [ParameterFields],
);

interface Payload {
  readonly userErrors: readonly Problem[];
}

interface ActionOptions {
  /** The paths that the form shows with `errorAt`. Without this, problems appear as a toast. */
  fields?: readonly string[];
  /** A toast for when it worked. */
  done?: string;
}

export interface Action<Variables, Result> {
  /** Gives the mutation's payload, or undefined when it was refused or failed. */
  run: (variables: Variables) => Promise<Result | undefined>;
  pending: boolean;
  problems: readonly Problem[];
  /** The problems at none of `fields`, for a `ProblemAlert`. */
  unplaced: readonly Problem[];
  errorAt: (path: string) => string | undefined;
  clear: () => void;
}

/** Runs a mutation with one root field, and sorts its errors by the field at fault. */
export function useAction<Data extends Record<string, Payload>, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  { fields, done }: ActionOptions = {},
): Action<Variables, Data[keyof Data]> {
  const client = useClient();
  const [pending, setPending] = useState(false);
  const [problems, setProblems] = useState<readonly Problem[]>([]);

  async function run(variables: Variables): Promise<Data[keyof Data] | undefined> {
    setPending(true);
    const { data, error } = await client.mutation(mutation, variables);
    const payload = Object.values(data ?? {})[0] as Data[keyof Data] | undefined;
    const found = payload ? payload.userErrors : problemsIn(error?.graphQLErrors);
    setPending(false);
    setProblems(found);
    if (found.length > 0) {
      if (!fields) toastProblems(found);
      return undefined;
    }
    if (done) toast(done);
    return payload;
  }

  return {
    run,
    pending,
    problems,
    unplaced: problems.filter((problem) => !fields?.some((path) => isAt(problem, path))),
    errorAt: (path) => messageAt(problems, path),
    clear: () => setProblems([]),
  };
}
