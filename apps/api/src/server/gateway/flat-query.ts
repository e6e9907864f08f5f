import {
  type DocumentNode,
  type FieldNode,
  getArgumentValues,
  getNamedType,
  getNullableType,
  getVariableValues,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  OperationTypeNode,
  type SelectionNode,
} from 'graphql';
import { type Arguments, ownCost } from '../limits/field-cost.ts';
import type { Context } from '../runtime/context.ts';

/*
 * Nearly all traffic is one query, `prices`, whose answer is a list of plain properties. Apollo's pipeline and
 * graphql-js's executor take longer over that than all the rest of a request. A query of this shape is run here
 * instead, through the same resolver and so the same guards. It never reports an error: it gives up, and the
 * request goes the usual way.
 */

export interface FlatQuery {
  /** The operation's. */
  readonly name: string | undefined;
  readonly field: string;
  /** Gives `data`, or throws. */
  readonly run: (context: Context, variables: Arguments) => Promise<object>;
}

type Column = [key: string, read: (row: Record<string, unknown>) => unknown];

/** Few enough to write a whole list in one go. */
const MAX_COLUMNS = 10;

const isPlainField = (node: SelectionNode | undefined): node is FieldNode =>
  node?.kind === Kind.FIELD && !node.directives?.length && (node.alias?.value.length ?? 0) < 50;
const keyOf = (node: FieldNode): string => (node.alias ?? node.name).value;

function columnOf(type: GraphQLObjectType, node: SelectionNode): Column | null {
  if (!isPlainField(node) || keyOf(node) === '__proto__') return null;
  const name = node.name.value;
  if (name === '__typename') return [keyOf(node), () => type.name];
  const field = type.getFields()[name];
  const leaf = getNullableType(field?.type);
  if (!field || field.resolve || !isLeafType(leaf)) return null;
  const required = isNonNullType(field.type);
  return [keyOf(node), (row) => (row[name] == null && !required ? null : leaf.serialize(row[name]))];
}

function compile(
  schema: GraphQLSchema,
  { definitions: [operation, ...others] }: DocumentNode,
): FlatQuery | null {
  if (operation?.kind !== Kind.OPERATION_DEFINITION || operation.operation !== OperationTypeNode.QUERY)
    return null;
  const [node, ...siblings] = operation.selectionSet.selections;
  if (others.length > 0 || siblings.length > 0 || !isPlainField(node)) return null;
  const field = schema.getQueryType()?.getFields()[node.name.value];
  const [list, type] = [getNullableType(field?.type), getNamedType(field?.type)];
  // A costly field must not be run twice.
  if (!field?.resolve || ownCost(field) || !isListType(list) || !isObjectType(type)) return null;
  const columns = node.selectionSet?.selections.map((selection) => columnOf(type, selection)) ?? [];
  if (columns.length > MAX_COLUMNS || !columns.every((column) => column !== null)) return null;

  const { resolve } = field;
  const info = {
    operation,
    fieldName: field.name,
    fieldNodes: [node],
    fragments: {},
    path: { key: field.name },
  };
  const run: FlatQuery['run'] = async (context, variables) => {
    const { coerced, errors } = getVariableValues(schema, operation.variableDefinitions ?? [], variables, {
      maxErrors: 1,
    });
    if (errors) throw new AggregateError(errors);
    const args = getArgumentValues(field, node, coerced);
    const rows = (await resolve(undefined, args, context, info as unknown as GraphQLResolveInfo)) as (Record<
      string,
      unknown
    > | null)[];
    const answer = rows.map((row) => {
      if (row instanceof Promise) throw new Error('The list is so long that it comes in steps.');
      if (!row) return null;
      const item: Record<string, unknown> = {};
      for (const [key, read] of columns) item[key] = read(row);
      return item;
    });
    return { [keyOf(node)]: answer };
  };
  return { name: operation.name?.value, field: field.name, run };
}

const compiled = new WeakMap<DocumentNode, FlatQuery | null>();

/** Null unless the document, which must be valid, is one query for one list of plain properties. */
export function flatQueryOf(schema: GraphQLSchema, document: DocumentNode): FlatQuery | null {
  if (!compiled.has(document)) compiled.set(document, compile(schema, document));
  return compiled.get(document) ?? null;
}
