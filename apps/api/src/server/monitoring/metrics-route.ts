import type { GuardedRoute } from '../runtime/feature.ts';
import { Role } from '../runtime/roles.ts';
import { metricsOf } from './metrics.ts';

export const metricsRoute: GuardedRoute = {
  method: 'get',
  path: '/metrics',
  roles: [Role.VIEWER],
  async handle(_request, response, context) {
    const { registry } = metricsOf(context);
    const text = await registry.metrics();
    response.setHeader('content-type', registry.contentType).end(text);
  },
};
