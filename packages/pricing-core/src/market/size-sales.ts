import { expectedSales, poissonReach } from '../numerics/poisson.ts';
import type { Size } from './types.ts';

/** The table's step in the log of demand. Interpolating across it errs by under 0.01% of a season's sales. */
const STEP = 0.02;
/** Under this demand, nobody is turned away from a size that has any stock. */
const SLIGHT_DEMAND = 1e-4;

/** E[min(stock, Poisson(demand))], on a straight line between whole stocks. */
function salesOf(demand: number, stock: number): number {
  if (demand - poissonReach(demand) > stock) return stock;
  const whole = Math.floor(stock);
  const sales = expectedSales(demand, whole);
  return whole === stock ? sales : sales + (stock - whole) * (expectedSales(demand, whole + 1) - sales);
}

/**
 * The units that sell at one price with no returns, G(D) = Σ E[min(stock, Poisson(share × D))], as a function of the
 * log of the demand D. Shares must sum to 1. Solvers ask many thousands of times, so it is tabulated as it is asked.
 */
export function salesByLogDemand(sizes: Size[]): (logDemand: number) => number {
  const wanted = sizes.filter(({ stock, share }) => stock > 0 && share > 0);
  const salesAt = (demand: number): number =>
    wanted.reduce((sum, { stock, share }) => sum + salesOf(share * demand, stock), 0);
  const allGone = Math.max(1, ...wanted.map(({ stock, share }) => (2 * stock + poissonReach(stock)) / share));
  const first = Math.log(SLIGHT_DEMAND);
  const last = Math.ceil((Math.min(Math.log(allGone), Math.log(Number.MAX_SAFE_INTEGER)) - first) / STEP);
  const table = new Float64Array(last + 1).fill(NaN);
  const entry = (i: number): number =>
    Number.isNaN(table[i]) ? (table[i] = salesAt(Math.exp(first + i * STEP))) : table[i];
  return (logDemand) => {
    const position = (logDemand - first) / STEP;
    if (position >= last) return entry(last);
    if (!(position > 0)) return entry(0) * Math.exp(logDemand - first);
    const i = Math.floor(position);
    return entry(i) + (position - i) * (entry(i + 1) - entry(i));
  };
}
