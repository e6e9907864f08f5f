import type { Mark } from '../../../components/chart/types.ts';
import type { Policy } from './evaluation.ts';

const WAITING = { label: 'Shoppers wait', tone: 'bad' } as const;

/** The stretches of the season in which waiting pays. Overlapping ones are joined, so their shading does not pile up. */
export function waitingWindows({ feasibility }: Policy): Mark[] {
  const windows: (Mark & { to: number })[] = [];
  for (const { fromDay, toDay } of feasibility.findings.toSorted((a, b) => a.fromDay - b.fromDay)) {
    const last = windows.at(-1);
    if (last && fromDay < last.to) last.to = Math.max(last.to, toDay);
    else windows.push({ ...WAITING, x: fromDay, to: toDay });
  }
  return windows;
}

/** The stock levels at which waiting pays, for a chart against units left. */
export function waitingStockLevels({ feasibility }: Policy): Mark[] {
  return feasibility.findings.flatMap(({ stock }) =>
    stock === null ? [] : [{ ...WAITING, x: stock, to: stock - 1 }],
  );
}
