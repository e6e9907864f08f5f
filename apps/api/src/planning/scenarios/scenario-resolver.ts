import type { Product as ProductRow, Scenario as ScenarioRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { loadProduct } from '../../catalog/load-products.ts';
import { Product } from '../../catalog/product-types.ts';
import { Style } from '../../catalog/style-types.ts';
import { leadIdOf, loadStyle } from '../../catalog/styles.ts';
import { seasonEnd } from '../../selling/season-dates.ts';
import { type Page, PageArgs } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { listScenarios, loadCurrentScenario, loadScenario, scenarioWhere } from './load-scenarios.ts';
import { Market, PolicyChoice } from './plan-types.ts';
import { Rules } from './rule-types.ts';
import { type Plan, planOf } from './plan.ts';
import { ScenarioFilter } from './scenario-inputs.ts';
import { Scenario, ScenarioConnection } from './scenario-types.ts';

@Resolver(() => Scenario)
export class ScenarioResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Scenario, { nullable: true, description: 'One scenario; null for an unknown id.' })
  scenario(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<Scenario | null> {
    return loadScenario(context, id);
  }

  @Authorized(Role.VIEWER)
  @Query(() => ScenarioConnection, { description: 'Scenarios, newest first.' })
  scenarios(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => ScenarioFilter, { nullable: true }) filter: ScenarioFilter | null,
    @Ctx() context: Context,
  ): Promise<Page<Scenario>> {
    return listScenarios(context, page, scenarioWhere(filter, context.now()));
  }

  @FieldResolver(() => Product, { description: "What it prices; for a style, the style's lead." })
  product(@Root() scenario: ScenarioRow, @Ctx() context: Context): Promise<Product | null> {
    return loadProduct(context, scenario.productId);
  }

  @FieldResolver(() => Style, { nullable: true, description: 'The style that it prices, if any.' })
  async style(@Root() scenario: ScenarioRow, @Ctx() context: Context): Promise<Style | null> {
    const product = await loadProduct(context, scenario.productId);
    return product?.leadId === null ? loadStyle(context, product.styleCode) : null;
  }

  @FieldResolver(() => Date, { description: 'When the season ends.' })
  endsAt(@Root() scenario: ScenarioRow): Date {
    return seasonEnd(scenario.startsAt, planOf(scenario).market.days);
  }

  @FieldResolver(() => Market, { description: 'Its stock, season, traffic and demand.' })
  market(@Root() scenario: ScenarioRow): Plan['market'] {
    return planOf(scenario).market;
  }

  @FieldResolver(() => PolicyChoice, { description: 'The policy that it asks for.' })
  policy(@Root() scenario: ScenarioRow): Plan['policy'] {
    return planOf(scenario).policy;
  }

  @FieldResolver(() => Rules, { description: 'Its limits on prices.' })
  rules(@Root() scenario: ScenarioRow): Plan['rules'] {
    return planOf(scenario).rules;
  }
}

@Resolver(() => Product)
export class ProductScenariosResolver {
  @FieldResolver(() => ScenarioConnection, { description: "Its scenarios, or its style's, newest first." })
  scenarios(
    @Root() product: ProductRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('archived', () => Boolean, { defaultValue: false }) archived: boolean,
    @Ctx() context: Context,
  ): Promise<Page<Scenario>> {
    return listScenarios(context, page, {
      ...scenarioWhere({ archived }, context.now()),
      productId: leadIdOf(product),
    });
  }

  @FieldResolver(() => Scenario, {
    nullable: true,
    description: 'The live scenario, or else the one edited last.',
  })
  currentScenario(@Root() product: ProductRow, @Ctx() context: Context): Promise<Scenario | null> {
    return loadCurrentScenario(context, leadIdOf(product));
  }
}
