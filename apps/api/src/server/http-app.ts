import type { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type ErrorRequestHandler, type Express, type RequestHandler, type Response } from 'express';
import { type Context, contextFor, type Services } from './context.ts';
import { serveDashboard } from './dashboard.ts';
import type { Authenticate, Route } from './feature.ts';
import { requireRole } from './guard-fields.ts';
import { sendError } from './http-errors.ts';
import { traceRequest } from './request-log.ts';

const MAX_BODY_BYTES = 1_000_000;

const servicesOf = (response: Response): Services => response.locals.services as Services;
const contextOf = (response: Response): Context => response.locals.context as Context;

export function createHttpApp(
  services: Services,
  apollo: ApolloServer<Context>,
  routes: readonly Route[],
  authenticate: Authenticate,
): Express {
  const app = express().disable('x-powered-by').disable('etag');
  const identify: RequestHandler = async (request, response, next) => {
    const traced = servicesOf(response);
    response.locals.context = contextFor(traced, await authenticate(traced, request.headers));
    next();
  };

  app.use((request, response, next) => {
    response.locals.services = traceRequest(services, request, response);
    next();
  });
  app.all(
    '/graphql',
    identify,
    express.json({ limit: MAX_BODY_BYTES }),
    expressMiddleware(apollo, { context: ({ res }) => Promise.resolve(contextOf(res)) }),
  );
  for (const route of routes) {
    if (route.roles === 'public') {
      app[route.method](route.path, (request, response) =>
        route.handle(request, response, servicesOf(response)),
      );
      continue;
    }
    app[route.method](route.path, identify, (request, response) => {
      requireRole(contextOf(response).actor.role, route.roles, request.path);
      return route.handle(request, response, contextOf(response));
    });
  }
  app.use(serveDashboard());
  const fail: ErrorRequestHandler = (error, _request, response, _next) =>
    sendError(response, error, servicesOf(response).logger);
  return app.use(fail);
}
