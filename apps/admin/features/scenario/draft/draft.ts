import { type FormulaName, mapRules } from '@rungs/pricing-core/internal';
import type { PolicyKind } from '../../../lib/words.ts';
import type { RulesDraft } from './rules.ts';

// A draft is a scenario as its form holds it. Numbers are text, so that a half-typed one is kept too.

export interface SalesPoint {
  price: string;
  /** A week. */
  units: string;
}

export type DemandDraft =
  | { source: 'estimates'; points: SalesPoint[] }
  | { source: 'points'; points: SalesPoint[]; arrivalsPerDay: number }
  | { source: 'formula'; family: FormulaName; parameters: Record<string, string>; arrivalsPerDay: string };

export type TrafficShape = 'even' | 'launch' | 'late' | 'weekends' | 'custom';

/** One of the merchandiser's own prices, from a stock level or a day. */
export interface OwnPrice {
  from: string;
  price: string;
  /** For a markdown that applies only while less has sold, in percent. */
  soldBelow?: string;
}

export interface PolicyDraft {
  kind: PolicyKind;
  discountRate: string;
  drift: string;
  rungs: OwnPrice[];
  calendar: OwnPrice[];
}

export interface SizeDraft {
  stock: string;
  share: string;
}

export interface Draft extends RulesDraft {
  name: string;
  /** In milliseconds. */
  start: number;
  days: string;
  stock: string;
  salvageValue: string;
  monitoringCost: string;
  traffic: { shape: TrafficShape; weights: string };
  demand: DemandDraft;
  /** In percent. Empty for none. */
  uncertainty: { traffic: string; willingnessToPay: string };
  returns: { percent: string; days: string };
  sizes: SizeDraft[];
  policy: PolicyDraft;
}

export const PART_NAMES: Record<keyof Draft, string> = {
  name: 'Name',
  start: 'Season start',
  days: 'Season length',
  stock: 'Stock to sell',
  salvageValue: 'Leftover value',
  monitoringCost: 'Cost of waiting a day',
  traffic: 'Traffic pattern',
  demand: 'Demand curve',
  uncertainty: 'Doubt about demand',
  returns: 'Returns',
  sizes: 'Sizes',
  policy: 'Pricing method',
  ...mapRules((_, { label }) => label),
};

/** What each card of the form is given. */
export interface FormProps {
  draft: Draft;
  edit: (changes: Partial<Draft>) => void;
  errorAt: (path: string) => string | undefined;
  currency: string;
}
