import type { IncomingMessage, RequestListener } from 'node:http';
import type { ApolloServer } from '@apollo/server';
import express, { type ErrorRequestHandler, type Request, type Response } from 'express';
import { type Gateway, identify } from '../gateway/gateway.ts';
import { requireRole } from '../graphql/guard-fields.ts';
import { traceOf, traceRequest } from '../monitoring/request-log.ts';
import type { Context, Services } from '../runtime/context.ts';
import type { Route } from '../runtime/feature.ts';
import { serveDashboard } from './dashboard.ts';
import { GRAPHQL_PATH, graphqlEndpoint } from './graphql-endpoint.ts';
import { commonHeaders } from './headers.ts';
import { sendError } from './http-errors.ts';

async function answer(
  gateway: Gateway,
  route: Route,
  request: Request,
  response: Response,
  traced: Services,
): Promise<void> {
  if (route.roles === 'public') return route.handle(request, response, traced);
  const context = await identify(gateway, traced, request.headers);
  traceOf(traced).actorId = context.actor.id;
  requireRole(context.actor.role, route.roles, request.path);
  return route.handle(request, response, context);
}

export function createHttpApp(
  gateway: Gateway,
  apollo: ApolloServer<Context>,
  routes: readonly Route[],
): RequestListener {
  const { services, outage } = gateway;
  const tracedServices = new WeakMap<IncomingMessage, Services>();
  const servicesOf = (request: IncomingMessage): Services => tracedServices.get(request) ?? services;

  const app = express().disable('x-powered-by').disable('etag');
  app.set('trust proxy', services.settings.RUNGS_TRUSTED_PROXIES);
  for (const route of routes) {
    app[route.method](route.path, (request, response) => {
      traceOf(servicesOf(request)).route = route.path;
      const work = (): Promise<void> => answer(gateway, route, request, response, servicesOf(request));
      return route.withoutDatabase ? work() : outage.unlessAway(work);
    });
  }
  const fail: ErrorRequestHandler = (error, request, response, _next) =>
    sendError(response, error, servicesOf(request));
  app.use(serveDashboard()).use(fail);

  const setHeaders = commonHeaders(services.settings);
  const graphql = graphqlEndpoint(gateway, apollo);
  return (request, response) => {
    const traced = traceRequest(services, request, response);
    setHeaders(request, response, () => {
      if (GRAPHQL_PATH.test(request.url ?? '')) {
        graphql(request, response, traced).catch((error: unknown) => sendError(response, error, traced));
      } else {
        tracedServices.set(request, traced);
        app(request, response);
      }
    });
  };
}
