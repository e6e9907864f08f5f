import { POLICY_NAMES, type PolicyKind } from '../words.ts';

/** One reason for a refusal, as in `userErrors`. */
export interface Problem {
  readonly code: string;
  readonly field: readonly string[] | null;
  readonly message: string;
}

export interface ApiError {
  readonly message: string;
  readonly extensions?: { readonly code?: unknown; readonly problems?: unknown };
}

export const UNREACHABLE: Problem = {
  code: 'UNREACHABLE',
  field: null,
  message: 'The server cannot be reached. Check your connection and try again.',
};

/** The problems in the `errors` of an answer. With none, the server did not answer. */
export function problemsIn(errors: readonly ApiError[] | undefined): Problem[] {
  if (!errors?.length) return [UNREACHABLE];
  return errors.flatMap(({ message, extensions }) => {
    const code = typeof extensions?.code === 'string' ? extensions.code : 'FAILED';
    return Array.isArray(extensions?.problems)
      ? (extensions.problems as Problem[])
      : [{ code, field: null, message }];
  });
}

/** "market.stock" for `['input', 'market', 'stock']`. */
export function pathOf({ field }: Problem): string {
  return (field?.[0] === 'input' ? field.slice(1) : (field ?? [])).join('.');
}

export function isAt(problem: Problem, path: string): boolean {
  return `${pathOf(problem)}.`.startsWith(`${path}.`);
}

const FIELD_WORDS: Record<string, string> = {
  allowedPrices: 'the allowed prices',
  arrivalPattern: 'the traffic pattern',
  arrivalsPerDay: 'traffic',

  currentPassword: 'the current password',
  curve: 'the demand curve',
  estimates: 'the estimates',
  fromDay: 'the date',
  fromStock: 'the units left',
  price: 'the price',
  share: 'units a week',
  unitsPerWeek: 'units a week',
  min: 'the lower amount',
  max: 'the higher amount',
  days: 'the length of the season',
  eventTypes: 'the events',
  listPrice: 'the list price',
  maxPrice: 'the highest price',
  maxRungs: 'the most rungs',
  maxStepPercent: 'the largest step',
  minMarginPercent: 'the minimum margin',
  minPrice: 'the lowest price',
  monitoringCost: 'the cost of waiting',
  newPassword: 'the new password',
  overrideReason: 'a reason',
  priceEndings: 'the price endings',
  salvageValue: 'the leftover value',
  sku: 'the SKU',
  startsAt: 'the start of the season',
  unitCost: 'the unit cost',
};

const FIELD_NAME = new RegExp(
  String.raw`(?<!["\w])(?:(?:input|market|rules|policy|estimates)(?:\.\w+|\[\d+\])+|^estimates\b|^sku\b|(?:${Object.keys(
    FIELD_WORDS,
  )
    .filter((name) => /[A-Z]/.test(name))
    .join('|')})\b)`,
  'g',
);

const POLICY_KIND = new RegExp(
  String.raw`(?<!["\w-])(?:${Object.keys(POLICY_NAMES).join('|')})(?![\w-])`,
  'g',
);

/** The API names fields for programmers; this names them as the screens do. */
export function inPlainWords(message: string): string {
  const plain = message
    .replace(POLICY_KIND, (kind) => `“${POLICY_NAMES[kind as PolicyKind]}”`)
    .replace(/ of the [A-Z_]+ family/, '')
    .replace(FIELD_NAME, (path) => {
      const names = path.match(/[a-z]\w*/gi) ?? [];
      const known = names.findLast((name) => Object.hasOwn(FIELD_WORDS, name));
      return FIELD_WORDS[known ?? ''] ?? `the ${(names.at(-1) ?? '').replace(/[A-Z]/g, ' $&').toLowerCase()}`;
    });
  return plain.charAt(0).toUpperCase() + plain.slice(1);
}

/** For a field's `error`: the first problem at or under `path`. */
export function messageAt(problems: readonly Problem[], path: string): string | undefined {
  const problem = problems.find((candidate) => isAt(candidate, path));
  return problem && inPlainWords(problem.message);
}
