import {
  InputError,
  inputField,
  type InputProblem,
  type Message,
  rewordMessage,
  say,
  toMessage,
  type Wording,
} from '@rungs/pricing-core/internal';

export const UserErrorCode = {
  INVALID: 'INVALID',
  NOT_FOUND: 'NOT_FOUND',
  CONFLICT: 'CONFLICT',
  OUT_OF_STOCK: 'OUT_OF_STOCK',
  PRICE_CHANGED: 'PRICE_CHANGED',
  NOT_ROBUST: 'NOT_ROBUST',
  AMBIGUOUS: 'AMBIGUOUS',
  TOO_LARGE: 'TOO_LARGE',
} as const;
export type UserErrorCode = keyof typeof UserErrorCode;

export type FieldPath = readonly (string | number)[];

export interface Problem extends Message {
  readonly code: UserErrorCode;
  /** From the argument down, as in `['input', 'market', 'stock']`. */
  readonly field: string[] | null;
}

/** Thrown by services. A mutation answers it as `userErrors`, a query as BAD_USER_INPUT, a route as a 4xx. */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message).join(' '));
  }
}

/** A plain message that opens with the name of its field gets that as a parameter. Write others with `say`. */
export function refusal(code: UserErrorCode, field: FieldPath | null, wording: Wording): Refusal {
  const name = field?.at(-1);
  const opensWithName =
    typeof wording === 'string' && typeof name === 'string' && wording.startsWith(`${name} `);
  const message = opensWithName ? say`${inputField(name)}${wording.slice(name.length)}` : toMessage(wording);
  return new Refusal([{ code, field: field?.map(String) ?? null, ...message }]);
}

/** The same problem, for an input that holds its field at another path. */
export function movedProblem(problem: InputProblem, path: InputProblem['path']): InputProblem {
  const moved = rewordMessage(problem, ({ kind, start }) =>
    kind === 'FIELD' && start === 0 ? inputField(path.join('.')) : undefined,
  );
  return { code: problem.code, path, ...moved };
}

export function notFound(field: FieldPath, what: string, key: string): Refusal {
  const name = String(field.at(-1));
  return refusal('NOT_FOUND', field, `No ${what} has the ${name} ${JSON.stringify(key.slice(0, 100))}.`);
}

/** pricing-core's paths start inside its input; `under` says where that input sits among the arguments. */
export function asRefusal(error: unknown, under: FieldPath = ['input']): Refusal | null {
  if (error instanceof Refusal) return error;
  if (!(error instanceof InputError)) return null;
  return new Refusal(
    error.problems.map(({ code, path, ...message }) => ({
      code,
      field: [...under, ...path].map(String),
      ...message,
    })),
  );
}

/** For a call whose input is not the argument named `input`. */
export function withFieldsUnder<Result>(under: FieldPath, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw asRefusal(error, under) ?? error;
  }
}

const HTTP_STATUS = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  TOO_LARGE: 413,
  RATE_LIMITED: 429,
  SOLVER_FAILED: 422,
  // Only the log sees it.
  CALLER_GONE: 499,
  DEADLINE_EXCEEDED: 503,
  BUSY: 503,
  UNAVAILABLE: 503,
} as const;

/** A failure that is not about one input field, with a message that is safe to show. */
export class ServiceError extends Error {
  readonly status: number;

  constructor(
    readonly code: keyof typeof HTTP_STATUS,
    message: string,
  ) {
    super(message);
    this.status = HTTP_STATUS[code];
  }
}
