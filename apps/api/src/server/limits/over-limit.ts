import { GraphQLError } from 'graphql';

export type Limit = 'size' | 'depth' | 'aliases' | 'cost' | 'subscriptions';

export function overLimit(limit: Limit, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'TOO_LARGE', limit } });
}
