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
import { type Lane, lanesOf } from './turns.ts';

/** By `Type.field`. */
export type FieldCosts = Readonly<Record<string, FieldCost>>;

type MeteredField = GraphQLField<unknown, Context, Arguments>;

const PAGE_COST: FieldCost = () => 100;

/** Past this many points an operation is large, and leaves its caller's small ones their lane. */
const LARGE_OPERATION = 3000;
/** Root fields all start before any has an answer to count, so their number has to tell. */
const MANY_ROOT_FIELDS = 10;
const LARGE_ANSWER = 20_000;
/** How many fields of a long list are completed in one go. */
const FIELDS_PER_STEP = 500;
/** An alias is written into the answer for every item, so a long one counts as several fields. */
const ALIAS_CHARACTERS_PER_POINT = 50;

const budget = perRequest(({ settings }): { left: number; rootFields: number; refusal?: Error } => ({
  left: settings.RUNGS_MAX_COST,
  rootFields: 0,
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

const spent = (context: Context): number => context.settings.RUNGS_MAX_COST - budget(context).left;

const isLarge = (context: Context): boolean =>
  spent(context) > LARGE_OPERATION || budget(context).rootFields > MANY_ROOT_FIELDS;

export const hasLargeAnswer = (context: Context): boolean => spent(context) > LARGE_ANSWER;

function width(set: SelectionSetNode | undefined, info: GraphQLResolveInfo): number {
  let fields = 0;
  for (const selection of set?.selections ?? []) {
    if (selection.kind === Kind.FIELD)
      fields += 1 + Math.floor((selection.alias?.value.length ?? 0) / ALIAS_CHARACTERS_PER_POINT);
    else
      fields += width(
        (selection.kind === Kind.INLINE_FRAGMENT ? selection : info.fragments[selection.name.value])
          ?.selectionSet,
        info,
      );
  }
  return fields;
}

/** GraphQL completes a list in one go, unless its items are promises. */
function inSteps(
  items: readonly unknown[],
  fields: number,
  lane: Lane,
  operation: object,
): Promise<unknown>[] {
  const perStep = Math.ceil(FIELDS_PER_STEP / fields);
  let step = Promise.resolve();
  return items.map((item, index) => {
    if (index % perStep === 0) step = lane.later(operation, () => undefined);
    return step.then(() => item);
  });
}

function meter(field: MeteredField, cost: FieldCost | undefined): void {
  const resolve = field.resolve ?? defaultFieldResolver;
  field.resolve = (source, args, context, info) => {
    // graphql-js shares the fields of introspection between all schemas and all who execute them.
    if (!(context as Context | undefined)?.actor) return resolve(source, args, context, info);
    const { small, large } = lanesOf(context);
    const operation = context.requestCache;
    // A subscription keeps one context for all its events, so it has no budget.
    const isEvent = info.operation.operation === OperationTypeNode.SUBSCRIPTION;
    const points = cost?.(args, {}) ?? 0;
    if (!info.path.prev) budget(context).rootFields++;
    const lane = (): Lane => (isEvent || points > 0 || isLarge(context) ? large : small);

    const complete = (value: unknown): unknown => {
      if (value == null) return value;
      const fields = info.fieldNodes.reduce((sum, node) => sum + width(node.selectionSet, info), 0);
      const total = fields * (Array.isArray(value) ? value.length : 1);
      if (!isEvent) spend(context, total);
      return Array.isArray(value) && total > LARGE_OPERATION
        ? inSteps(value, fields, large, operation)
        : value;
    };
    const begin = (): unknown => {
      if (!isEvent) spend(context, points);
      const value = resolve(source, args, context, info);
      if (!(value instanceof Promise)) return complete(value);
      return value.then((loaded) => lane().run(operation, () => complete(loaded)));
    };
    return lane().run(operation, begin, points);
  };
}

/**
 * Gives fields their costs, and counts what a request really spends: the estimate has to guess how long stored
 * lists are. It also makes each field wait for its caller's turn.
 */
export function meterFields(schema: GraphQLSchema, costs: FieldCosts): GraphQLSchema {
  const unused = new Set(Object.keys(costs));
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type)) continue;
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
