import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { toPublicError } from '../errors/public-error.ts';

/** What our own code threw, unwrapped. A scalar's complaint about an input has a node but no path, and stays wrapped. */
function causeOf(error: unknown): unknown {
  if (!(error instanceof GraphQLError) || (error.nodes && !error.path)) return error;
  return error.originalError ?? error;
}

/** Errors that GraphQL itself raised pass unchanged; anything else gets a code and a safe message. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  logger: Logger,
): GraphQLFormattedError {
  const thrown = causeOf(error);
  if (thrown instanceof GraphQLError) return formatted;
  const { code, message, problems } = toPublicError(thrown, logger);
  const details = problems && { field: problems[0]?.field, problems };
  return { ...formatted, message, extensions: { code, ...details } };
}
