import type { PolicyKind } from '../input/types.ts';
import type { Schedule } from './schedules.ts';

/** Everything needed to post a price, as plain JSON. Prices are in minor units. */
export interface Policy {
  kind: Exclude<PolicyKind, 'RECOMMENDED'>;
  /** Per day, for GUARANTEED and DISCOUNTED. */
  discountRate: number | null;
  openingPrice: number;
  /** The stock and the day it was solved from. */
  stock: number;
  startDay: number;
  /** The season's length. The last price holds after it. */
  days: number;
  /** How far the posted price may slide a day. Null where it follows the schedule down at once. */
  maxFallPerDay: number | null;
  unrounded: boolean;
  schedule: Schedule;
}
