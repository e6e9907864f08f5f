import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Axis } from './types.ts';

export type LinearScale = ScaleLinear<number, number>;

/** A scale over the axis's own domain, or else over `values`; `ticks` rounds its ends outwards. */
export function scaleFor(axis: Axis, values: readonly number[], ticks?: number): LinearScale {
  if (axis.domain && axis.domain[0] !== axis.domain[1]) return scaleLinear().domain(axis.domain);
  const finite = [...values.filter(Number.isFinite), ...(axis.zero || values.length === 0 ? [0] : [])];
  const low = finite.reduce((a, b) => Math.min(a, b), Infinity);
  const highest = finite.reduce((a, b) => Math.max(a, b), -Infinity);
  // Where the ends are rounded outwards, a mean of 150.00000001 must not push the axis out to 200.
  const high = ticks ? Number(highest.toPrecision(7)) : highest;
  // A nearly flat line must look flat, not fill the plot.
  const room = ticks || low === high ? Math.max(0, (Math.abs(high) * 0.1 || 1) - (high - low)) / 2 : 0;
  const scale = scaleLinear().domain([low >= 0 ? Math.max(0, low - room) : low - room, high + room]);
  return ticks ? scale.nice(ticks) : scale;
}

export function ticksOf(axis: Axis, scale: LinearScale, count: number): { value: number; text: string }[] {
  const { step, tick = axis.format } = axis;
  return scale
    .ticks(count)
    .filter((value) => !step || value % step === 0)
    .map((value) => ({ value, text: tick(value) }));
}
