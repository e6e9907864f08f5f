import { minorPerMajor, simulatedQuantile } from '@rungs/pricing-core';
import type { OutputCell } from '@rungs/tabular';
import { notFound, refusal } from '../server/errors/refusal.ts';
import type { Services } from '../server/runtime/context.ts';
import { resultOf, settingsOf } from '../simulations/load-simulations.ts';
import { amountCell } from './amount-cell.ts';
import type { Sheet } from './sheet.ts';

const PERCENTILES = [1, 5, 10, 25, 50, 75, 90, 95, 99];

/** One row, so that the exports of several simulations can be pasted under one another. */
export async function simulationSheet({ prisma }: Services, id: string): Promise<Sheet> {
  const scenario = { select: { name: true, product: { select: { sku: true, title: true } } } };
  const include = { ladder: { select: { version: true, kind: true, currency: true, scenario } } };
  const simulation = await prisma.simulation.findUnique({ where: { id }, include });
  if (!simulation) throw notFound(['id'], 'simulation', id);
  const result = resultOf(simulation);
  if (!result) throw refusal('CONFLICT', ['id'], 'The simulation has no result: its job has not succeeded.');

  const { ladder } = simulation;
  const { runs, seed, customers } = settingsOf(simulation);
  const money = (major: number): OutputCell =>
    amountCell(major * minorPerMajor(ladder.currency), ladder.currency);
  const columns: [string, OutputCell][] = [
    ['SKU', ladder.scenario.product.sku],
    ['Title', ladder.scenario.product.title],
    ['Scenario', ladder.scenario.name],
    ['Version', ladder.version],
    ['Policy', ladder.kind],
    ['Runs', runs],
    ['Seed', seed],
    ['Strategic share', customers?.strategicShare ?? 0],
    ['Value decay', customers?.valueDecay ?? 0],
    ['Monitoring cost', customers?.monitoringCost ?? 0],
    ['Currency', ladder.currency],
    ['Mean revenue', money(result.meanRevenue)],
    ['Standard error', money(result.standardError)],
    ['Standard deviation', money(result.revenueStdDev)],
    ['Mean units', result.meanUnits],
    ['Sell-out share', result.sellOutShare],
    ['Waited share', result.waitedShare],
    ...PERCENTILES.map((percent): [string, OutputCell] => [
      `Revenue P${percent}`,
      money(simulatedQuantile(result, percent / 100)),
    ]),
    ['Warnings', result.warnings.join(' ')],
  ];
  return {
    name: 'simulation',
    header: columns.map(([heading]) => heading),
    batches: [[columns.map(([, cell]) => cell)]],
  };
}
