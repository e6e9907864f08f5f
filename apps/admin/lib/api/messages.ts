import { mapRules, type MessageParameter, rewordMessage } from '@rungs/pricing-core/internal';
import type { Format } from '../format/format.ts';
import { seasonInstant } from '../format/shop-time.ts';
import { POLICY_NAMES } from '../words.ts';
import { graphql } from './graphql.ts';

export const ParameterFields = graphql(`
  fragment ParameterFields on MessageParameter {
    name
    kind
    value
    currency
    start
    end
  }
`);

/** Without parameters, as stored by 0.1.0, a message is shown as it was written. */
export interface ApiMessage {
  readonly message: string | null;
  readonly parameters?: readonly (Omit<MessageParameter, 'currency'> & { currency?: string | null })[] | null;
}

/** What turns amounts into the viewer's money, and days of a season into dates. */
export interface Locale {
  format: Format;
  currency?: string;
  startsAt?: string;
}

const FIELD_WORDS: Record<string, string> = {
  ...mapRules((_, { label }) => `the ${label.toLowerCase()}`),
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
  monitoringCost: 'the cost of waiting',
  newPassword: 'the new password',
  overrideReason: 'a reason',
  salvageValue: 'the leftover value',
  sku: 'the SKU',
  startsAt: 'the start of the season',
  unitCost: 'the unit cost',
  'returns.days': 'the days until a return is on sale again',
  'returns.share': 'the share of units that come back',
  'sizes.share': 'the relative demand for a size',
  'sizes.stock': 'the units of a size',
  'uncertainty.traffic': 'the doubt about traffic',
  'uncertainty.willingnessToPay': 'the doubt about what shoppers would pay',
  ifSoldBelow: 'the share sold',
};

function fieldWords(path: string): string {
  const names = path.split('.').filter((name) => Number.isNaN(Number(name)));
  const known = [...names, names.slice(-2).join('.')].findLast((name) => Object.hasOwn(FIELD_WORDS, name));
  return FIELD_WORDS[known ?? ''] ?? `the ${(names.at(-1) ?? '').replace(/[A-Z]/g, ' $&').toLowerCase()}`;
}

function onScreen({ kind, value, currency: own }: MessageParameter, locale?: Locale): string | undefined {
  if (kind === 'HINT') return '';
  if (kind === 'FIELD') return fieldWords(value);
  if (kind === 'POLICY') return `“${(POLICY_NAMES as Record<string, string>)[value] ?? value}”`;
  if (!locale) return undefined;
  const currency = own ?? locale.currency;
  if (kind === 'MONEY' && currency) return locale.format.money(value, currency);
  if (kind === 'DAY' && locale.startsAt)
    return locale.format.shortDate(seasonInstant(locale.startsAt, Number(value)));
  return undefined;
}

/** The API writes for programmers; this names fields, policies, money and days as the screens do. */
export function inPlainWords({ message, parameters }: ApiMessage, locale?: Locale): string {
  const written = {
    message: message ?? '',
    parameters: parameters?.map((each) => ({ ...each, currency: each.currency ?? undefined })),
  };
  const plain = rewordMessage(written, (each) => onScreen(each, locale)).message;
  // A SKU that opens a message keeps its case.
  return parameters?.[0]?.start === 0 ? plain.charAt(0).toUpperCase() + plain.slice(1) : plain;
}
