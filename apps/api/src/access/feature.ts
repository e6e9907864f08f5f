import type { Feature } from '../server/runtime/feature.ts';
import { AuditResolver } from './audit/audit-resolver.ts';
import { KeyResolver } from './keys/key-resolver.ts';
import { PeopleResolver } from './people/people-resolver.ts';
import { sessionRoutes } from './session-routes.ts';

export const accessFeature: Feature = {
  resolvers: [PeopleResolver, KeyResolver, AuditResolver],
  routes: sessionRoutes,
};
