import { LIMITS } from '@rungs/pricing-core';
import { wallTime } from '../../../lib/format/shop-time.ts';
import type { Draft, TrafficShape } from './draft.ts';
import { numberOf, readList, showList } from './numbers.ts';

interface Season {
  start: number;
  days: number;
  timeZone: string;
}

const WEEKEND_TRAFFIC = 2;

function weekends({ start, days, timeZone }: Season): number[] {
  const firstWeekday = new Date(`${wallTime(start, timeZone)}Z`).getUTCDay();
  const length = Math.min(Math.max(Math.round(days) || 1, 1), LIMITS.arrivalSlices);
  return Array.from({ length }, (_, day) =>
    [0, 6].includes((firstWeekday + day) % 7) ? WEEKEND_TRAFFIC : 1,
  );
}

export const TRAFFIC_SHAPES: Record<
  TrafficShape,
  { label: string; pattern?: (season: Season) => number[] | null }
> = {
  even: { label: 'Even through the season', pattern: () => null },
  launch: { label: 'A rush at launch', pattern: () => [6, 3, 2, 1, 1, 1, 1] },
  late: { label: 'Builds towards the end', pattern: () => [1, 1, 1, 1.5, 2, 3, 4] },
  weekends: { label: 'Twice as busy at weekends', pattern: weekends },
  custom: { label: 'Your own pattern' },
};

export function patternOf({ traffic, start, days }: Draft, timeZone: string): number[] | null {
  const { pattern } = TRAFFIC_SHAPES[traffic.shape];
  return pattern
    ? pattern({ start, days: numberOf(days), timeZone })
    : readList(traffic.weights).map(numberOf);
}

export function trafficOf(stored: number[] | null, season: Season): Draft['traffic'] {
  const shapes = Object.keys(TRAFFIC_SHAPES) as TrafficShape[];
  const shape = shapes.find(
    (name) => JSON.stringify(TRAFFIC_SHAPES[name].pattern?.(season)) === JSON.stringify(stored),
  );
  return shape ? { shape, weights: '' } : { shape: 'custom', weights: showList(stored) };
}
