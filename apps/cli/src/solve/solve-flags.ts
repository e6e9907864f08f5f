import {
  RULE_NAMES,
  type MarketInput,
  type PolicyInput,
  type RulesInput,
} from '@rungs/pricing-core/internal';
import { FORMULA_NAMES, FORMULAS } from '@rungs/pricing-core/internal';
import { InvalidArgumentError } from 'commander';
import { camelCase, parseNumber, parsePairs, type JsonOption } from '../options.ts';

export interface SolveFlags extends JsonOption, Partial<MarketInput>, Omit<PolicyInput, 'kind'>, RulesInput {
  currency?: string;
  unitCost?: string;
  policy?: string;
  day: number;
  allRungs?: boolean;
  requireRobust?: boolean;
}

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
const EXAMPLE_PRICE = 50;

/** How `--curve` spells each curve. */
export const CURVE_EXAMPLES = [
  ...FORMULA_NAMES.map((name) => {
    const parameters = Object.entries(FORMULAS[name].around(EXAMPLE_PRICE));
    return kebabCase(`${name}:${parameters.map((pair) => pair.join('=')).join(',')}`);
  }),
  'points:20=0.9,50=0.4,80=0.05',
];

/** Only the form is checked here. pricing-core knows the families and their parameters. */
export function parseCurve(text: string): object {
  const form = 'FAMILY:NAME=NUMBER,…, such as uniform:min=20,max=80';
  const [, family, parameters] = /^([\w-]+):(.+)$/.exec(text) ?? [];
  if (family === undefined || parameters === undefined)
    throw new InvalidArgumentError(`Write it as ${form}.`);
  const pairs = parsePairs(parameters, form);
  if (family === 'points') {
    return {
      points: pairs.map(([price, share]) => ({ price: parseNumber(price), share: parseNumber(share) })),
    };
  }
  return { [camelCase(family)]: parseNamedNumbers(parameters) };
}

export function parseNamedNumbers(text: string): Record<string, number> {
  const pairs = parsePairs(text, 'NAME=NUMBER,…');
  return Object.fromEntries(pairs.map(([name, value]) => [camelCase(name), parseNumber(value)]));
}

export function parseSizes(text: string): MarketInput['sizes'] {
  return parsePairs(text, 'STOCK=SHARE,…').map(([stock, share]) => ({
    stock: parseNumber(stock),
    share: parseNumber(share),
  }));
}

export function parseRungs(text: string): PolicyInput['rungs'] {
  return parsePairs(text, 'STOCK=PRICE,…').map(([stock, price]) => ({
    fromStock: parseNumber(stock),
    price,
  }));
}

export function parseCalendar(text: string): PolicyInput['calendar'] {
  return parsePairs(text, 'DAY=PRICE,… or DAY=PRICE@SHARE,…').map(([day, step]) => {
    const [, price = step, share] = /^(.*)@(.*)$/.exec(step) ?? [];
    return {
      fromDay: parseNumber(day),
      price,
      ...(share !== undefined && { ifSoldBelow: parseNumber(share) }),
    };
  });
}

const MARKET = [
  'stock',
  'days',
  'arrivalsPerDay',
  'arrivalPattern',
  'curve',
  'monitoringCost',
  'salvageValue',
  'uncertainty',
  'returns',
  'sizes',
];
const POLICY = ['kind', 'discountRate', 'drift', 'rungs', 'calendar'];

/** The file's input with the flags laid over it, still unchecked. */
export function applyFlags(input: Record<string, unknown>, flags: SolveFlags): unknown {
  const kind = flags.policy ?? (flags.rungs && 'CUSTOM_LADDER') ?? (flags.calendar && 'CALENDAR');
  const given = Object.entries<unknown>({ ...flags, kind }).filter(([, value]) => value !== undefined);
  const overlay = (base: unknown, names: readonly string[]): unknown => {
    const entries = given.filter(([name]) => names.includes(name));
    return entries.length === 0 ? base : { ...(base as object), ...Object.fromEntries(entries) };
  };
  return overlay(
    {
      ...input,
      market: overlay(input.market, MARKET),
      // The file's settings for one kind of policy would be refused for another.
      policy: overlay(kind ? {} : input.policy, POLICY),
      rules: overlay(input.rules, RULE_NAMES),
    },
    ['currency', 'unitCost'],
  );
}
