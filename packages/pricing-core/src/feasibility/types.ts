import type { Message } from '../validation/message.ts';

/** One place where waiting pays. */
export interface Finding extends Message {
  code: 'MARKDOWN' | 'FALL_AFTER_SALE' | 'SLIDE' | 'CUT_AT_START';
  /** The stock left before the fall, where that decides it. */
  stock: number | null;
  /** The day of the fall, where that decides it. */
  day: number | null;
  /** The window in which arriving shoppers wait. */
  fromDay: number;
  toDay: number;
  /** The most that a shopper saves on the price by waiting here. */
  gain: number;
}

/** Worth knowing, but no part of the verdict. */
export interface Note extends Message {
  code: 'IRREGULAR_CURVE' | 'PRICE_UNDER_COST' | 'PRICE_UNDER_SALVAGE' | 'LIKELY_LEFTOVERS' | 'NO_DEMAND';
}

/** A solver's check of its own policy, in minor units. The policy is robust if there is no finding. */
export interface Waiting {
  /** Per day. Null where no finite cost is enough. */
  requiredMonitoringCost: number | null;
  findings: Finding[];
}

/** Money is in major units. */
export interface Feasibility extends Waiting {
  /** No shopper gains by waiting. */
  robust: boolean;
  /** The largest `gain` of any finding; 0 when robust. */
  largestGain: number;
  notes: Note[];
}
