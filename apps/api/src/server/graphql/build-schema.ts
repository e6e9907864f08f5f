import { type GraphQLSchema, isInputObjectType } from 'graphql';
import { buildSchemaSync, type ClassType, type PubSub } from 'type-graphql';
import { guardFields } from './guard-fields.ts';
import { DateTime } from './scalars.ts';

// type-graphql insists on one, but every subscription here brings its own `subscribe`.
const NO_TOPICS: PubSub = {
  publish: () => undefined,
  subscribe: () => {
    throw new Error('Give the subscription its own subscribe function.');
  },
};

export function buildSchema(resolvers: readonly ClassType[]): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: resolvers as [ClassType, ...ClassType[]],
    scalarsMap: [{ type: Date, scalar: DateTime }],
    pubSub: NO_TOPICS,
    validate: false,
    skipCheck: true,
  });
  // type-graphql has no option for @oneOf, so inputs ask for it with `@Extensions({ oneOf: true })`.
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type) && type.extensions.oneOf) type.isOneOf = true;
  }
  guardFields(schema);
  return schema;
}
