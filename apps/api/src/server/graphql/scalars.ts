import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { GraphQLDateTime } from 'graphql-scalars';

function asText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return String(value);
  throw new GraphQLError('A Decimal is text such as "19.99".');
}

/** Any text passes here: the service knows the currency, and can name the field in a userError. */
export const Decimal = new GraphQLScalarType<string, string>({
  name: 'Decimal',
  description: 'An exact amount in major units, as text with the currency\'s decimals: "19.99", "1980".',
  serialize: asText,
  parseValue: asText,
  parseLiteral: (node) =>
    asText(
      node.kind === Kind.STRING || node.kind === Kind.INT || node.kind === Kind.FLOAT ? node.value : null,
    ),
});

export const DateTime = new GraphQLScalarType({
  ...GraphQLDateTime.toConfig(),
  description: 'An instant in RFC 3339 form, with its offset: "2027-03-01T09:00:00Z".',
});
