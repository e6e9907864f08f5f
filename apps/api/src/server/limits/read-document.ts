import { type DocumentNode, GraphQLError, type GraphQLSchema, parse, validate } from 'graphql';
import { LRUCache } from 'lru-cache';
import { overLimit } from './over-limit.ts';
import { checkShape, SHAPE_LIMITS } from './shape.ts';

const MAX_TOKENS = 50_000;
// Finding an error's line means scanning the text, once for each error.
const MAX_LENGTH_WITH_LOCATIONS = 20_000;
const CACHED_CHARACTERS = 500_000;

export type Reading =
  | { document: DocumentNode; errors?: undefined; cost?: number }
  | { document?: undefined; errors: readonly GraphQLError[]; cost?: undefined };

function withCode({ message, source, positions }: GraphQLError, code: string): GraphQLError {
  return new GraphQLError(message, { source, positions, extensions: { code } });
}

function explain(error: unknown): GraphQLError {
  // The parser recurses, and runs out of stack a few thousand levels down.
  if (error instanceof RangeError) {
    return overLimit('depth', `The operation is nested past the depth limit of ${SHAPE_LIMITS.depth}.`);
  }
  if (!(error instanceof GraphQLError)) throw error;
  if (error.extensions.code) return error;
  if (!error.message.includes(`${MAX_TOKENS} tokens`)) return withCode(error, 'GRAPHQL_PARSE_FAILED');
  return overLimit(
    'size',
    `The operation has more than the limit of ${MAX_TOKENS} tokens. Pass long lists as variables.`,
  );
}

function read(schema: GraphQLSchema, text: string): Reading {
  try {
    const document = parse(text, {
      maxLexicalTokens: MAX_TOKENS,
      noLocation: text.length > MAX_LENGTH_WITH_LOCATIONS,
    });
    checkShape(document);
    const errors = validate(schema, document).map((error) => withCode(error, 'GRAPHQL_VALIDATION_FAILED'));
    return errors.length > 0 ? { errors } : { document };
  } catch (error) {
    return { errors: [explain(error)] };
  }
}

/** Parses and validates within the limits on an operation's text, and remembers what passed. */
export function documentReader(schema: GraphQLSchema): (text: string) => Reading {
  const passed = new LRUCache<string, Reading>({
    maxSize: CACHED_CHARACTERS,
    maxEntrySize: MAX_LENGTH_WITH_LOCATIONS,
    sizeCalculation: (_reading, text) => text.length,
  });
  return (text) => {
    const known = passed.get(text);
    if (known) return known;
    const reading = read(schema, text);
    if (reading.document) passed.set(text, reading);
    return reading;
  };
}
