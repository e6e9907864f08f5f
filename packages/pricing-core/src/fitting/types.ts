import type { DemandCurveInput } from '../market/curves/curves.ts';
import type { Message } from '../validation/message.ts';
import type { CurveFamily } from './families.ts';
import type { FitWarningCode } from './warning-codes.ts';

/** A stretch of time in which a product was on sale at about one price. */
export interface SalesPeriod {
  /** The period's start: days since 1970-01-01, or since period zero where periods are only numbered. */
  day: number;
  /** How many days of the period the product was in stock. */
  days: number;
  /** False for numbered periods, which have no weekday. */
  dated: boolean;
  /** In major units. */
  price: number;
  units: number;
}

/** `count` order lines of the same day, price and size. */
export interface OrderLines {
  day: number;
  price: number;
  quantity: number;
  count: number;
}

/** Gaps and days out of stock are left out of `periods`; a day on sale without a sale is a period of zero units. */
export interface SalesHistory {
  periods: SalesPeriod[];
  orders?: OrderLines[];
  /** Where the history has returns. The units of `periods` are net of them. */
  returns?: ReturnRate | null;
}

/** The share of units sold that come back, and the mean days until they do. */
export interface ReturnRate {
  share: number;
  days: number;
}

/** What a curve rests on, where that is not the product's own sales alone. */
export interface FitBasis {
  source: 'SALES_AND_GROUP' | 'LIKE_GROUP' | 'LIKE_ANOTHER' | 'SELL_THROUGH';
  description: string;
}

export type { CurveFamily, FitWarningCode };

export interface FitOptions {
  /** Chosen by cross-validation when left out. */
  family?: CurveFamily | null;
  /** Allow for weekday and trend. True when left out. */
  controls?: boolean | null;
}

export interface FitWarning extends Message {
  code: FitWarningCode;
}

/** Traffic and a curve together: the part of a market that sales data can supply. */
export interface Demand {
  arrivalsPerDay: number;
  curve: DemandCurveInput;
}

/** The fitted relation of sales to price. */
export interface PriceResponse {
  family: CurveFamily;
  /** The logarithm of units a day at the mean price, averaged over weekdays and trend. */
  level: number;
  elasticity: number;
  /** The third parameter of the families that have one. */
  shape: number;
  /** Of level, elasticity and shape, in that order. */
  covariance: number[][];
  /** How many standard errors make half of a 95% interval. */
  reach: number;
}

/** Errors are the sum of absolute misses as a share of the units sold in the held-out periods. */
export interface HeldOutError {
  periods: number;
  error: number;
  errorIgnoringPrice: number;
}

export interface DemandFit {
  format: 1;
  family: CurveFamily;
  /** At the mean price; positive when demand falls with price. */
  elasticity: number;
  elasticityLow: number;
  elasticityHigh: number;
  /** Null where the history supports no curve; `warnings` says why. */
  demand: Demand | null;
  warnings: FitWarning[];
  meanPrice: number;
  lowestPrice: number;
  highestPrice: number;
  periods: number;
  /** The variance of sales as a multiple of what Poisson sales would have. */
  dispersion: number;
  /** Relative traffic from Monday to Sunday, averaging 1. Null where weekdays were not allowed for. */
  weekdayFactors: number[] | null;
  /** Growth in sales over 30 days at an unchanged price. Null where no trend was allowed for. */
  monthlyTrend: number | null;
  /** Null where the history is too short to hold any of it out. */
  heldOut: HeldOutError | null;
  /** The held-out error of each family tried. */
  candidates: { family: CurveFamily; error: number }[];
  response: PriceResponse;
  /** Where the family was chosen: the others that the history cannot rule out. Intervals span them too. */
  rivals: PriceResponse[];
  /** The standard deviation of the logarithm of a season's sales, beyond luck. Fits made by 0.1.0 have none. */
  seasonError?: number;
  /** The variance of a single day's traffic, relative to its mean. Over n days it is an nth of this. */
  scatter?: number;
  returns?: ReturnRate | null;
  basis?: FitBasis;
}
