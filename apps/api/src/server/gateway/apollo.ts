import { ApolloServer, type ApolloServerPlugin, HeaderMap } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import {
  type DocumentNode,
  type FormattedExecutionResult,
  getOperationAST,
  GraphQLError,
  Kind,
  OperationTypeNode,
} from 'graphql';
import type { Logger } from 'pino';
import { waitInLine } from '../limits/costly-queries.ts';
import { hasLargeAnswer } from '../limits/meter.ts';
import { stringifyInTurns } from '../limits/stringify-in-turns.ts';
import { traceOf } from '../monitoring/request-log.ts';
import type { Context } from '../runtime/context.ts';
import { admitInTurn, type Gateway } from './gateway.ts';
import { formatError } from './graphql-errors.ts';

// The landing page loads from a CDN and the reporters phone home; the rest only cost time.
const SWITCHED_OFF: ApolloServerPlugin[] = [
  ApolloServerPluginLandingPageDisabled(),
  ApolloServerPluginUsageReportingDisabled(),
  ApolloServerPluginSchemaReportingDisabled(),
  ApolloServerPluginInlineTraceDisabled(),
  ApolloServerPluginCacheControlDisabled(),
];

const NO_DOCUMENT: DocumentNode = { kind: Kind.DOCUMENT, definitions: [] };

/** `formatError` is not told which request failed, so each error is tied to its request's logger here. */
const loggers = new WeakMap<object, Logger>();

/** Nor is `stringifyResult`. */
const largeAnswers = new WeakMap<object, Context>();

function stringifyResult(result: FormattedExecutionResult): string | Promise<string> {
  const context = result.data && largeAnswers.get(result.data);
  return context ? stringifyInTurns(context, result) : `${JSON.stringify(result)}\n`;
}

/** Apollo would run a subscription as if it were a query. */
function subscriptionErrors(document: DocumentNode, operationName?: string): GraphQLError[] | undefined {
  if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION)
    return undefined;
  const message = 'Subscriptions need a WebSocket: connect to /graphql with the graphql-ws protocol.';
  return [new GraphQLError(message, { extensions: { code: 'BAD_REQUEST' } })];
}

/** Apollo has no hook that can refuse a document before validating it, so it is handed one that is already checked. */
function admitting(gateway: Gateway): ApolloServerPlugin<Context> {
  return {
    async requestDidStart(call) {
      const { request, contextValue: context } = call;
      const {
        document = NO_DOCUMENT,
        errors = subscriptionErrors(document, request.operationName),
        cost = 0,
      } = await admitInTurn(gateway, context, request);
      await waitInLine(context, getOperationAST(document, request.operationName), cost);
      Object.assign(call, { document });
      const refusal = errors && {
        http: { status: 400, headers: new HeaderMap() },
        body: { kind: 'single' as const, singleResult: { errors: errors.map((error) => error.toJSON()) } },
      };
      return {
        responseForOperation: () => Promise.resolve(refusal ?? null),
        didEncounterErrors(failed) {
          for (const error of failed.errors) loggers.set(error, context.logger);
          return Promise.resolve();
        },
        willSendResponse({ operation, response: { body } }) {
          const [error] = (body.kind === 'single' && body.singleResult.errors) || [];
          const data = body.kind === 'single' && body.singleResult.data;
          if (data && hasLargeAnswer(context)) largeAnswers.set(data, context);
          const trace = traceOf(context);
          trace.operation = operation?.operation;
          trace.field = operation?.selectionSet.selections.find((node) => node.kind === Kind.FIELD)?.name
            .value;
          trace.code = error && String(error.extensions?.code);
          return Promise.resolve();
        },
      };
    },
  };
}

export async function startApollo(gateway: Gateway): Promise<ApolloServer<Context>> {
  const { logger } = gateway.services;
  const apollo = new ApolloServer<Context>({
    schema: gateway.schema,
    logger,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    documentStore: null,
    // A page on another site cannot send any of these without a preflight.
    csrfPrevention: {
      requestHeaders: ['authorization', 'apollo-require-preflight', 'x-apollo-operation-name'],
    },
    formatError: (formatted, error) => formatError(formatted, error, loggers.get(error as object) ?? logger),
    stringifyResult,
    plugins: [...SWITCHED_OFF, admitting(gateway)],
  });
  await apollo.start();
  return apollo;
}
