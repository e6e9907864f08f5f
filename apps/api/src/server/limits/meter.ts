import {
  defaultFieldResolver,
  getNamedType,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isLeafType,
  isObjectType,
  Kind,
  OperationTypeNode,
  type SelectionSetNode,
} from 'graphql';
import { type Context, perRequest } from '../runtime/context.ts';
import type { Arguments, FieldCost } from './field-cost.ts';
import { overLimit } from './over-limit.ts';

/** By `Type.field`. */
export type FieldCosts = Readonly<Record<string, FieldCost>>;

type MeteredField = GraphQLField<unknown, Context, Arguments>;

const PAGE_COST: FieldCost = () => 100;

const budget = perRequest(({ settings }): { left: number; refusal?: Error } => ({
  left: settings.RUNGS_MAX_COST,
}));

function spend(context: Context, points: number): void {
  const account = budget(context);
  account.left -= points;
  if (account.left >= 0) return;
  const most = context.settings.RUNGS_MAX_COST;
  throw (account.refusal ??= overLimit(
    'cost',
    `The answer grew past the cost limit of ${most}. Ask for smaller pages.`,
  ));
}

function width(set: SelectionSetNode | undefined, info: GraphQLResolveInfo): number {
  let fields = 0;
  for (const selection of set?.selections ?? []) {
    if (selection.kind === Kind.FIELD) fields += 1;
    else
      fields += width(
        (selection.kind === Kind.INLINE_FRAGMENT ? selection : info.fragments[selection.name.value])
          ?.selectionSet,
        info,
      );
  }
  return fields;
}

function meter(field: MeteredField, cost: FieldCost | undefined): void {
  const resolve = field.resolve ?? defaultFieldResolver;
  field.resolve = (source, args, context, info) => {
    // A subscription keeps one context for all its events.
    if (info.operation.operation === OperationTypeNode.SUBSCRIPTION)
      return resolve(source, args, context, info);
    const charge = (value: unknown): unknown => {
      const fields = info.fieldNodes.reduce((sum, node) => sum + width(node.selectionSet, info), 0);
      if (value != null) spend(context, fields * (Array.isArray(value) ? value.length : 1));
      return value;
    };
    spend(context, cost?.(args, {}) ?? 0);
    const value = resolve(source, args, context, info);
    return value instanceof Promise ? value.then(charge) : charge(value);
  };
}

/** Gives fields their costs, and counts what a request really spends: the estimate has to guess how long stored lists are. */
export function meterFields(schema: GraphQLSchema, costs: FieldCosts): GraphQLSchema {
  const unused = new Set(Object.keys(costs));
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields()) as MeteredField[]) {
      const name = `${type.name}.${field.name}`;
      const readsPage = field.name === 'totalCount' || field.args.some((arg) => arg.name === 'first');
      const cost = costs[name] ?? (readsPage ? PAGE_COST : undefined);
      unused.delete(name);
      field.extensions = { ...field.extensions, cost };
      if (cost ?? !isLeafType(getNamedType(field.type))) meter(field, cost);
    }
  }
  if (unused.size > 0) throw new Error(`There are costs for unknown fields: ${[...unused].join(', ')}.`);
  return schema;
}
