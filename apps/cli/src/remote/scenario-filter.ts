import type { Command } from 'commander';
import type { Named } from './graphql.ts';

export interface FilterOptions {
  sku?: string[];
  search?: string;
  live?: boolean;
  outdated?: boolean;
}

export function withFilterOptions(command: Command): Command {
  return command
    .option('--sku <sku...>', 'only the scenarios of these products')
    .option('--search <words>', 'only scenarios that match')
    .option('--live', "only scenarios that set a product's price")
    .option('--outdated', 'only scenarios that have changed since they were solved');
}

/** Undefined when no flag narrows the choice. */
export function scenarioFilter({
  sku,
  search,
  live,
  outdated,
}: FilterOptions): Named<'ScenarioFilter'> | undefined {
  const filter = { skus: sku, search, live, outdated };
  return Object.values(filter).some((value) => value !== undefined) ? filter : undefined;
}
