import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../graphql/pages.ts';
import { type AnyField, type Arguments, numberAt, ownCost, valueAt } from './field-cost.ts';
import { fragmentsOf } from './shape.ts';

/** For lists whose length the request does not state. The meter counts their real length later. */
const ASSUMED_LENGTH = 10;
const ASSUMED_INTROSPECTION_LENGTH = 2;
const DEEPEST_INPUT = 12;
const META_FIELDS: Partial<Record<string, AnyField>> = {
  __schema: SchemaMetaFieldDef,
  __type: TypeMetaFieldDef,
};

interface Scope {
  /** The arguments of the enclosing fields, the outermost first; null at the root. */
  readonly above: Arguments | null;
  /** The length of the page that the enclosing field asked for. */
  readonly page: number | null;
}

class Estimate {
  readonly #inputSizes = new Map<object, number>();
  #fragments: ReturnType<typeof fragmentsOf> | undefined;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: DocumentNode,
    private readonly variables: Arguments,
  ) {}

  selections(
    set: SelectionSetNode | undefined,
    type: GraphQLNamedType | null | undefined,
    scope: Scope,
  ): number {
    let points = 0;
    for (const selection of set?.selections ?? []) {
      if (selection.kind === Kind.FIELD) {
        const name = selection.name.value;
        const field = (isObjectType(type) ? type.getFields()[name] : undefined) ?? META_FIELDS[name];
        points += field ? this.#field(selection, field, scope) : 1;
        continue;
      }
      this.#fragments ??= fragmentsOf(this.document);
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT ? selection : this.#fragments.get(selection.name.value);
      const on = fragment?.typeCondition ? this.schema.getType(fragment.typeCondition.name.value) : type;
      points += this.selections(fragment?.selectionSet, on, scope);
    }
    return points;
  }

  #field(node: FieldNode, field: AnyField, scope: Scope): number {
    const given = (node.arguments ?? []).map(({ name, value }) => [
      name.value,
      valueFromASTUntyped(value, this.variables),
    ]);
    const args = Object.fromEntries(given) as Arguments;
    const above = scope.above ? { ...args, ...scope.above } : args;
    const own = this.#inputSize(args, 0) + (ownCost(field)?.(args, above) ?? 0);
    if (!node.selectionSet) return own;

    const page = field.args.some(({ name }) => name === 'first') ? pageLength(args, scope) : null;
    const each = this.selections(node.selectionSet, getNamedType(field.type), { above, page });
    if (!isListType(getNullableType(field.type))) return own + each;
    return own + each * (page ?? scope.page ?? this.#listLength(field, args, above));
  }

  #listLength(field: AnyField, args: Arguments, above: Arguments): number {
    if (!getNamedType(field.type).name.startsWith('__')) {
      // A list answers the list that was asked for: `prices` its `skus`, `policies` those of the input.
      const asked = [...Object.values(args), valueAt(above, 'input', field.name)];
      return asked.find((value) => Array.isArray(value))?.length ?? ASSUMED_LENGTH;
    }
    return field.name === 'types'
      ? Object.keys(this.schema.getTypeMap()).length
      : ASSUMED_INTROSPECTION_LENGTH;
  }

  /** One large variable can be handed to many fields, each of which has to read it. */
  #inputSize(value: unknown, depth: number): number {
    if (typeof value === 'string') return 1 + Math.floor(value.length / 100);
    if (typeof value !== 'object' || value === null || depth > DEEPEST_INPUT) return 1;
    const size =
      this.#inputSizes.get(value) ??
      Object.values(value).reduce<number>((sum, inner) => sum + this.#inputSize(inner, depth + 1), 1);
    this.#inputSizes.set(value, size);
    return size;
  }
}

function pageLength(args: Arguments, { above }: Scope): number {
  // An oversized page is refused by its own field, with a message that names `first`.
  if (args.first != null) return Math.min(numberAt(args, 'first'), MAX_PAGE_SIZE);
  return above ? ASSUMED_LENGTH : DEFAULT_PAGE_SIZE;
}

/** What a valid operation will cost, in points of about one field of an answer, before any of it runs. */
export function estimateCost(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Arguments,
): number {
  const variables: Record<string, unknown> = {};
  for (const {
    variable: { name },
    defaultValue,
  } of operation.variableDefinitions ?? []) {
    variables[name.value] = Object.hasOwn(given, name.value)
      ? given[name.value]
      : defaultValue && valueFromASTUntyped(defaultValue);
  }
  const type = schema.getRootType(operation.operation);
  return new Estimate(schema, document, variables).selections(operation.selectionSet, type, {
    above: null,
    page: null,
  });
}
