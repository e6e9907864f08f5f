import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';

const typeDefs = `
  type Price { sku: String!, amount: String, currency: String!, soldOut: Boolean! }
  type Query { prices(skus: [String!]!): [Price]! }`;

const prices = process.argv.slice(2).map((sku) => ({
  sku,
  amount: '199.99',
  currency: 'USD',
  soldOut: false,
}));

const server = new ApolloServer({ typeDefs, resolvers: { Query: { prices: () => prices } } });
const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 } });
process.once('disconnect', () => process.exit(0));
process.send?.(url);
