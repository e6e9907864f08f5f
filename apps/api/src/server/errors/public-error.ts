import { SolverError } from '@rungs/pricing-core';
import type { Logger } from 'pino';
import { asRefusal, type Problem, ServiceError } from './refusal.ts';

export interface PublicError {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  readonly problems?: readonly Problem[];
}

const REFUSAL_STATUS: Partial<Record<Problem['code'], number>> = {
  NOT_FOUND: 404,
  CONFLICT: 409,
  TOO_LARGE: 413,
};

// Socket errors, PostgreSQL's connection and shutdown classes, and Prisma's codes for the same.
const LOST_DATABASE_CODE =
  /^(ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|08\w{3}|57P0\d|53300|P10(01|02|08|17))$/;
const LOST_DATABASE_MESSAGE =
  /connection (terminated|error)|timeout expired|timeout exceeded when trying to connect|can't reach database|closed the connection|terminating connection|database system is|ECONNRE/i;

export function isDatabaseLost(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if ('code' in error && typeof error.code === 'string' && LOST_DATABASE_CODE.test(error.code)) return true;
  return LOST_DATABASE_MESSAGE.test(error.message) || isDatabaseLost(error.cause);
}

// PostgreSQL's lock timeout and deadlock, and Prisma's codes for a transaction that ran out of time or clashed.
const CONTENTION_CODES: readonly unknown[] = ['55P03', '40P01', 'P2028', 'P2034'];

/** Whether a transaction gave up waiting for another. It was rolled back, and may well succeed later. */
export function isContention(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  // Prisma keeps PostgreSQL's own code at meta.driverAdapterError.cause.originalCode.
  const { code, originalCode, meta, driverAdapterError, cause } = error as Record<string, unknown>;
  if (CONTENTION_CODES.includes(code) || CONTENTION_CODES.includes(originalCode)) return true;
  return [meta, driverAdapterError, cause].some(isContention);
}

export function isBusy(error: unknown): boolean {
  return (error instanceof ServiceError && error.code === 'BUSY') || isContention(error);
}

/** What a caller may be told about an error. Anything unforeseen is logged and hidden, as it may hold SQL. */
export function toPublicError(error: unknown, logger: Logger): PublicError {
  const refused = asRefusal(error);
  if (refused) {
    const status = REFUSAL_STATUS[refused.problems[0]?.code ?? 'INVALID'] ?? 400;
    return { status, code: 'BAD_USER_INPUT', message: refused.message, problems: refused.problems };
  }
  if (error instanceof ServiceError)
    return { status: error.status, code: error.code, message: error.message };
  if (error instanceof SolverError) return { status: 422, code: 'SOLVER_FAILED', message: error.message };
  if (isDatabaseLost(error)) {
    return {
      status: 503,
      code: 'UNAVAILABLE',
      message: 'The database cannot be reached. Try again shortly.',
    };
  }
  if (isContention(error)) {
    const message =
      'Another change, such as an import, is using the same records. Nothing was stored. Try again shortly.';
    return { status: 503, code: 'BUSY', message };
  }
  logger.error({ err: error }, 'unexpected error');
  return {
    status: 500,
    code: 'INTERNAL_SERVER_ERROR',
    message: 'Something went wrong. The server log has the details.',
  };
}
