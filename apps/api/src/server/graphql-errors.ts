import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { toPublicError } from './public-error.ts';

/** Errors that GraphQL itself raised pass unchanged; what a resolver threw gets a code and a safe message. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  logger: Logger,
): GraphQLFormattedError {
  const thrown = error instanceof GraphQLError && error.path ? (error.originalError ?? error) : error;
  if (thrown instanceof GraphQLError) return formatted;
  const { code, message, problems } = toPublicError(thrown, logger);
  const details = problems && { field: problems[0]?.field, problems };
  return { ...formatted, message, extensions: { code, ...details } };
}
