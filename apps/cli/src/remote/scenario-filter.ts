import type { Command } from 'commander';
import type { Named } from './graphql.ts';

export interface FilterOptions {
  sku?: string[];
  search?: string;
  style?: string;
  collection?: string;
  type?: string;
  vendor?: string;
  tag?: string;
  live?: boolean;
  outdated?: boolean;
}

export function withFilterOptions(command: Command): Command {
  return command
    .option('--sku <sku...>', 'only the scenarios of these products')
    .option('--search <words>', 'only scenarios that match')
    .option('--style <code>', 'only the scenarios of this style')
    .option('--collection <name>', 'only those of products in this collection')
    .option('--type <type>', 'only those of products of this type')
    .option('--vendor <vendor>', 'only those of products from this vendor')
    .option('--tag <tag>', 'only those of products with this tag')
    .option('--live', "only scenarios that set a product's price")
    .option('--outdated', 'only scenarios that have changed since they were solved');
}

function ifAnyGiven<Filter extends object>(filter: Filter): Filter | undefined {
  return Object.values(filter).some((value) => value !== undefined) ? filter : undefined;
}

/** Undefined when no flag narrows the choice. */
export function scenarioFilter(options: FilterOptions): Named<'ScenarioFilter'> | undefined {
  const { sku, search, live, outdated, style, collection, type, vendor, tag } = options;
  const product = ifAnyGiven({ style, collection, type, vendor, tag });
  return ifAnyGiven({ skus: sku, search, live, outdated, product });
}
