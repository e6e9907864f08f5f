import type { GraphQLField } from 'graphql';

export type Arguments = Readonly<Record<string, unknown>>;

/**
 * The points for a field's own work. The arguments have not been checked yet. `above` adds those of
 * the enclosing fields, and is empty when the price is taken again while the request runs.
 */
export type FieldCost = (args: Arguments, above: Arguments) => number;

export type AnyField = GraphQLField<unknown, never>;

export function ownCost(field: Pick<AnyField, 'extensions'>): FieldCost | undefined {
  return field.extensions.cost as FieldCost | undefined;
}

export function valueAt(value: unknown, ...path: string[]): unknown {
  return path.reduce((outer, key) => (outer as Arguments | null | undefined)?.[key], value);
}

/** Zero for anything but a positive number, so that bad input cannot buy a discount. */
export function numberAt(value: unknown, ...path: string[]): number {
  const found = valueAt(value, ...path);
  return typeof found === 'number' && found > 0 ? Math.min(found, Number.MAX_SAFE_INTEGER) : 0;
}
