import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { toPublicError } from '../errors/public-error.ts';

/** What our own code threw, unwrapped. A scalar's complaint about an input has a node but no path, and stays wrapped. */
function causeOf(error: unknown): unknown {
  if (!(error instanceof GraphQLError) || (error.nodes && !error.path)) return error;
  return error.originalError ?? error;
}

/** GraphQL repeats a whole input object that lacks a field, and with it any key or password in it. */
function withoutSecrets(message: string): string {
  return message.replace(
    /\b(apiKey|clientId|clientSecret|accessToken|\w*[pP]assword): "(?:[^"\\]|\\.)*"/g,
    '$1: "…"',
  );
}

/** Errors that GraphQL itself raised keep their words; anything else gets a code and a safe message. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  logger: Logger,
): GraphQLFormattedError {
  const thrown = causeOf(error);
  if (thrown instanceof GraphQLError) return { ...formatted, message: withoutSecrets(formatted.message) };
  const { code, message, problems } = toPublicError(thrown, logger);
  const details = problems && { field: problems[0]?.field, problems };
  return { ...formatted, message, extensions: { code, ...details } };
}
