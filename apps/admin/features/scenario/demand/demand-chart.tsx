import { createCurve, type Demand } from '@rungs/pricing-core';
import { type ReactNode, useState } from 'react';
import { moneyAxis, unitsAxis } from '../../../components/chart/axes.ts';
import { Chart } from '../../../components/chart/chart.tsx';
import type { Point, Series } from '../../../components/chart/types.ts';
import { useFormat } from '../../../lib/session.ts';
import { type Fit, fitSeries } from '../../fit/fit.ts';
import type { SalesPoint } from '../draft/draft.ts';
import { numberOf } from '../draft/numbers.ts';
import { Handles } from './handles.tsx';
import { roundStep } from './move-point.ts';

const LINE_POINTS = 60;
/** Room beside the prices, as a share of their span, and above the sales, as a multiple. Two handles need more. */
const ROOM = { many: { beside: 0.12, above: 1.25 }, two: { beside: 0.7, above: 1.9 } };
/** The share of past periods that the frame is sure to hold. */
const PAST_SHOWN = 0.95;

interface Frame {
  prices: [number, number];
  units: [number, number];
}

/** Room for the handles to move in, and for nearly all of the history: a freak week must not flatten the rest. */
function frameAround(handles: Point[], fit: Fit | null, openingPrice: number): Frame {
  const past = fit?.observations.map(({ unitsPerWeek }) => unitsPerWeek).sort((a, b) => a - b) ?? [];
  const prices = [...handles.map(({ x }) => x), openingPrice, fit?.lowestPrice, fit?.highestPrice].filter(
    (price): price is number => Number.isFinite(price),
  );
  const [low, high] = prices.length > 0 ? [Math.min(...prices), Math.max(...prices)] : [0, 1];
  const room = handles.length > 2 ? ROOM.many : ROOM.two;
  const margin = Math.max(high - low, high / 10, 0.01) * (fit ? ROOM.many : room).beside;
  const step = roundStep(margin / 2);
  const most =
    Math.max(...handles.map(({ y }) => y), past[Math.floor(PAST_SHOWN * past.length)] ?? 0) * room.above || 1;
  return {
    prices: [Math.max(0, step * Math.floor((low - margin) / step)), step * Math.ceil((high + margin) / step)],
    units: [0, roundStep(most / 5) * Math.ceil(most / roundStep(most / 5))],
  };
}

function curveLine(demand: Demand, [from, to]: Frame['prices']): Point[] {
  const curve = createCurve(demand.curve);
  const step = roundStep((to - from) / LINE_POINTS);
  const even = Array.from({ length: Math.ceil((to - from) / step) + 1 }, (_, index) => from + index * step);
  return [...even, ...(curve.corners ?? [])]
    .sort((a, b) => a - b)
    .map((price) => ({ x: price, y: 7 * demand.arrivalsPerDay * curve.share(price) }));
}

interface DemandChartProps {
  demand: Demand | null;
  points: readonly SalesPoint[];
  strict: boolean;
  fit: Fit | null;
  currency: string;
  openingPrice?: string;
  /** The units a week that would just sell the stock in the season. */
  clearingPace: number;
  onChange: (points: SalesPoint[]) => void;
}

export function DemandChart({
  demand,
  fit,
  openingPrice,
  clearingPace,
  ...handles
}: DemandChartProps): ReactNode {
  const format = useFormat();
  // The axes hold still during a drag, or the point would run from the pointer.
  const [held, setHeld] = useState<Frame | null>(null);
  const placed = handles.points
    .map(({ price, units }) => ({ x: numberOf(price), y: numberOf(units) }))
    .filter(({ x, y }) => x >= 0 && y >= 0);
  const frame = held ?? frameAround(placed, fit, Number(openingPrice));
  const series: Series[] = [
    ...(fit ? fitSeries(fit) : []),
    { name: 'Your curve', shape: 'line', points: demand ? curveLine(demand, frame.prices) : [] },
  ];
  if (clearingPace > 0 && clearingPace < frame.units[1]) {
    series.push({
      name: 'Pace that sells out',
      shape: 'step',
      tone: 'neutral',
      dashed: true,
      points: frame.prices.map((x) => ({ x, y: clearingPace })),
    });
  }
  return (
    <Chart
      title="Units a week at each price"
      description="Drag a point, or use the arrow keys."
      height={250}
      x={{ ...moneyAxis(format, 'Price', handles.currency), domain: frame.prices }}
      y={{ ...unitsAxis(format, 'Units a week'), step: undefined, domain: frame.units }}
      series={series}
      marks={openingPrice ? [{ x: Number(openingPrice), label: 'Opening price' }] : []}
      overlay={(scales) => (
        <Handles {...scales} {...handles} onDragging={(dragging) => setHeld(dragging ? frame : null)} />
      )}
    />
  );
}
