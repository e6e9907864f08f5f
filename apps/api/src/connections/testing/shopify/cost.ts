import {
  type DocumentNode,
  type FragmentDefinitionNode,
  getArgumentValues,
  getNamedType,
  getOperationAST,
  type GraphQLObjectType,
  type GraphQLSchema,
  isLeafType,
  Kind,
  type SelectionSetNode,
} from 'graphql';

export const MUTATION_COST = 10;

/** What a query could cost: a point an object, and two for a connection, each times the most that was asked for. */
export function requestedCost(schema: GraphQLSchema, document: DocumentNode, variables: any): number {
  const operation = getOperationAST(document)!;
  if (operation.operation === 'mutation') return MUTATION_COST;
  const fragmentNamed = (name: string) =>
    document.definitions.find(
      (each) => each.kind === Kind.FRAGMENT_DEFINITION && each.name.value === name,
    ) as FragmentDefinitionNode;

  function costOf({ selections }: SelectionSetNode, type: GraphQLObjectType): number {
    return selections.reduce((sum, node) => {
      if (node.kind !== Kind.FIELD) {
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragmentNamed(node.name.value) : node;
        return (
          sum +
          costOf(
            fragment.selectionSet,
            schema.getType(fragment.typeCondition!.name.value) as GraphQLObjectType,
          )
        );
      }
      const field = type.getFields()[node.name.value]!;
      const inner = getNamedType(field.type);
      if (isLeafType(inner) || inner.name === 'PageInfo') return sum;
      const { first, ids } = getArgumentValues(field, node, variables) as any;
      const [times, each] = [
        first ?? ids?.length ?? 1,
        costOf(node.selectionSet!, inner as GraphQLObjectType),
      ];
      return sum + (inner.name.endsWith('Connection') ? 2 + times * each : times * (1 + each));
    }, 0);
  }
  return costOf(operation.selectionSet, schema.getQueryType()!);
}

/** The same count of what was returned. */
export function actualCost(value: any): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (Array.isArray(value)) return value.reduce((sum, each) => sum + actualCost(each), 0);
  if ('hasNextPage' in value) return 1;
  return 1 + actualCost(Object.values(value));
}

export class Bucket {
  #points: number;
  #at = performance.now();

  constructor(
    readonly size: number,
    readonly perSecond: number,
  ) {
    this.#points = size;
  }

  /** Takes points out, and gives those that are left. */
  spend(points = 0): number {
    const now = performance.now();
    this.#points = Math.min(this.size, this.#points + ((now - this.#at) / 1000) * this.perSecond) - points;
    this.#at = now;
    return this.#points;
  }
}
