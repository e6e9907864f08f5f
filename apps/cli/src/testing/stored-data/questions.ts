import {
  getNamedType,
  isObjectType,
  isRequiredArgument,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';

// What is worked out afresh at each request may rightly improve in a later release. What is stored may not change.
const WORKED_OUT = [
  'fitRange',
  'publishPreview',
  'season',
  'lastUsedAt',
  'projectedRevenue',
  'productsByPace',
  'trading',
  'editPreview',
  'forecastWarnings',
  'gainOverList',
  'paceIndex',
  'startingRules',
  'health',
];
const STORED_IN_POLICY = [
  'kind',
  'currency',
  'discountRate',
  'openingPrice',
  'rungs',
  'projection',
  'feasibility',
];

/** Every stored field of a type. Lists are followed down; a reference to something with an id gives only that id. */
function selectionsOf(type: GraphQLObjectType, above: GraphQLObjectType[]): string[] {
  return Object.values(type.getFields()).flatMap(({ name, args, type: fieldType }) => {
    if (WORKED_OUT.includes(name) || args.some(isRequiredArgument)) return [];
    if (type.name === 'Policy' && !STORED_IN_POLICY.includes(name)) return [];
    if (type.name === 'Query' && name === 'scenarios') return [];
    const inner = getNamedType(fieldType);
    if (!isObjectType(inner)) return name;
    const isList = String(fieldType).startsWith('[');
    if ('id' in inner.getFields() && (!isList || above.includes(inner))) return `${name} { id }`;
    return `${name} { ${selectionsOf(inner, [...above, type]).join(' ')} }`;
  });
}

/** One query for each root field that lists stored things, so that a new feature is covered without an edit here. */
export function questionsFor(schema: GraphQLSchema): string[] {
  return selectionsOf(schema.getQueryType()!, [])
    .filter((selection) => !/^(me|shop) /.test(selection))
    .map((selection) => `{ ${selection} }`);
}
