import type { z } from 'zod';
import { atMost, finite, nonNegative, record, whole } from '../validation/fields.ts';
import { parseWith } from '../validation/parse-with.ts';

/** How shoppers behave. Money is in major units; every field is 0 when left out. */
export interface Customers {
  /** The share of shoppers who weigh waiting against buying now. */
  strategicShare: number;
  /** The mean rate a day at which a waiting shopper's value fades. */
  valueDecay: number;
  /** Its standard deviation between shoppers, as a multiple of its mean. */
  valueDecaySpread: number;
  /** From -1 to 1: how closely it follows the shopper's value. */
  valueDecayCorrelation: number;
  /** The mean cost of watching the price for a day. */
  monitoringCost: number;
  /** The cost that every shopper has. Only the part above it varies. */
  minMonitoringCost: number;
  /** The standard deviation of the part that varies, as a multiple of that part's mean. */
  monitoringCostSpread: number;
  monitoringCostCorrelation: number;
}

export interface SimulationInput {
  /** How many seasons to play. */
  runs: number;
  seed: number;
  customers?: { [Field in keyof Customers]?: number | null } | null;
}

export interface ParsedSimulationInput extends SimulationInput {
  customers: Customers;
}

/** Work is counted in the time that one shopper who does not wait takes to simulate. */
export const SIMULATION_LIMITS = {
  runs: 1_000_000,
  /** Shoppers drawn in one season, all of whom may be waiting in memory at once. */
  customersPerSeason: 5_000_000,
  /** The search for beliefs, which cannot be shared between threads. */
  beliefWork: 1e9,
  work: 2e10,
} as const;

const orZero = (field: z.ZodNumber) => field.nullish().transform((value) => value ?? 0);
const between = (low: number, high: number) =>
  finite.refine((value) => value >= low && value <= high, `must be between ${low} and ${high}`);

const customersSchema = record({
  strategicShare: orZero(between(0, 1)),
  valueDecay: orZero(nonNegative()),
  valueDecaySpread: orZero(nonNegative(10)),
  valueDecayCorrelation: orZero(between(-1, 1)),
  monitoringCost: orZero(nonNegative()),
  minMonitoringCost: orZero(nonNegative()),
  monitoringCostSpread: orZero(nonNegative(10)),
  monitoringCostCorrelation: orZero(between(-1, 1)),
}).refine((customers) => customers.minMonitoringCost <= customers.monitoringCost, {
  path: ['minMonitoringCost'],
  error: 'must not be above monitoringCost, which is the mean',
});

const schema: z.ZodType<ParsedSimulationInput> = record({
  runs: whole(1, SIMULATION_LIMITS.runs),
  seed: atMost(finite, 2 ** 31 - 1)
    .min(-(2 ** 31), 'must be at least -2,147,483,648')
    .refine(Number.isInteger, 'must be a whole number'),
  customers: customersSchema.nullish(),
}).transform((input) => ({ ...input, customers: input.customers ?? customersSchema.parse({}) }));

/** Checks an input and fills in its defaults. Throws an InputError whose paths start with `root`. */
export function parseSimulationInput(input: unknown, ...root: string[]): ParsedSimulationInput {
  return parseWith(schema, input, ...root);
}

/** The lowest monitoring cost that any shopper can have. */
export function leastMonitoringCost(customers: Customers): number {
  return customers.monitoringCostSpread > 0 ? customers.minMonitoringCost : customers.monitoringCost;
}
