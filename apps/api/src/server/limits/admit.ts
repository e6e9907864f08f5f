import { getOperationAST, type GraphQLSchema } from 'graphql';
import type { Settings } from '../runtime/settings.ts';
import { estimateCost } from './estimate-cost.ts';
import type { Arguments } from './field-cost.ts';
import { overLimit } from './over-limit.ts';
import { documentReader, type Reading } from './read-document.ts';

export interface OperationRequest {
  readonly query?: string;
  readonly operationName?: string | null;
  readonly variables?: Arguments | null;
}

export type Admit = (request: OperationRequest) => Reading;

/** The checks that every operation passes before it runs, over HTTP and WebSocket alike. */
export function admission(schema: GraphQLSchema, { RUNGS_MAX_COST }: Settings): Admit {
  const read = documentReader(schema);
  return ({ query = '', operationName, variables }) => {
    const reading = read(query);
    const operation = reading.document && getOperationAST(reading.document, operationName);
    if (!operation) return reading;
    const cost = Math.ceil(estimateCost(schema, reading.document, operation, variables ?? {}));
    if (cost <= RUNGS_MAX_COST) return { document: reading.document, cost };
    const advice = 'Ask for smaller pages, or fewer calculations at once.';
    return {
      errors: [
        overLimit(
          'cost',
          `The operation's cost of ${cost} is over the limit of ${RUNGS_MAX_COST}. ${advice}`,
        ),
      ],
    };
  };
}
