import { initGraphQLTada } from 'gql.tada';
import type { introspection } from '../../generated/graphql-env.d.ts';

/** Parses an operation or a fragment, and types its variables and result from the API's schema. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  scalars: { Decimal: string; DateTime: string; ID: string };
  disableMasking: true;
}>();

/** An enum or an input type of the schema, by name. */
export type Named<Name extends Parameters<typeof graphql.scalar>[0]> = ReturnType<
  typeof graphql.scalar<Name>
>;

export type { ResultOf } from 'gql.tada';
