import { parseArgs } from 'node:util';

export interface Row {
  readonly what: string;
  readonly Rungs: string;
  readonly Baseline?: string;
  readonly Ratio?: string;
  readonly Target?: string;
}

export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(0)}%`;

export function rateRow(what: string, rungs: number, [rate, name]: [number, string], Target = ''): Row {
  const [Rungs, Baseline] = [`${rungs.toFixed(0)}/s`, `${rate.toFixed(0)}/s, ${name}`];
  return { what, Rungs, Baseline, Ratio: percent(rungs, rate), Target };
}

/** Runs every part, or the one that `--only NAME` names, and prints their rows. */
export async function printRows(parts: Record<string, () => Promise<Row[]>>): Promise<void> {
  const { only } = parseArgs({ options: { only: { type: 'string' } }, strict: false }).values;
  const chosen = Object.entries(parts).filter(([name]) => only === undefined || name === only);
  if (chosen.length === 0) throw new Error(`--only takes one of: ${Object.keys(parts).join(', ')}.`);
  const rows: Row[] = [];
  for (const [, part] of chosen) rows.push(...(await part()));
  console.table(Object.fromEntries(rows.map(({ what, ...row }) => [what, row])));
}
