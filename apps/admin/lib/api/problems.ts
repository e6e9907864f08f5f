import { type ApiMessage, inPlainWords } from './messages.ts';

/** One reason for a refusal, as in `userErrors`. */
export interface Problem extends ApiMessage {
  readonly code: string;
  readonly field: readonly string[] | null;
  readonly message: string;
}

export interface ApiError {
  readonly message: string;
  readonly extensions?: { readonly code?: unknown; readonly problems?: unknown };
}

export const UNREACHABLE: Problem = {
  code: 'UNREACHABLE',
  field: null,
  message: 'The server cannot be reached. Check your connection and try again.',
};

/** The problems in the `errors` of an answer. With none, the server did not answer. */
export function problemsIn(errors: readonly ApiError[] | undefined): Problem[] {
  if (!errors?.length) return [UNREACHABLE];
  return errors.flatMap(({ message, extensions }) => {
    const code = typeof extensions?.code === 'string' ? extensions.code : 'FAILED';
    return Array.isArray(extensions?.problems)
      ? (extensions.problems as Problem[])
      : [{ code, field: null, message }];
  });
}

/** "market.stock" for `['input', 'market', 'stock']`. */
export function pathOf({ field }: Problem): string {
  return (field?.[0] === 'input' ? field.slice(1) : (field ?? [])).join('.');
}

export function isAt(problem: Problem, path: string): boolean {
  return `${pathOf(problem)}.`.startsWith(`${path}.`);
}

/** For a field's `error`: the first problem at or under `path`. */
export function messageAt(problems: readonly Problem[], path: string): string | undefined {
  const problem = problems.find((candidate) => isAt(candidate, path));
  return problem && inPlainWords(problem);
}
