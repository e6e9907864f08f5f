import type { Scenario as ScenarioRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { Product } from '../catalog/product-types.ts';
import { Ladder } from '../planning/ladders/ladder-types.ts';
import { Policy } from '../planning/ladders/policy-types.ts';
import type { LadderRow } from '../planning/scenarios/ladder-inputs.ts';
import { planOf } from '../planning/scenarios/plan.ts';
import { Scenario } from '../planning/scenarios/scenario-types.ts';
import { type Page, PageArgs } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { FitRange } from './chart-types.ts';
import { ladderFitRange, policyFitRange } from './fit-range.ts';
import { DemandFit, DemandFitConnection } from './fit-types.ts';
import { findFitBehind, listFits, loadLatestFit } from './load-fits.ts';

// Checkouts can reach a product, and may not see its curve.
@Resolver(() => Product)
export class ProductFitsResolver {
  @Authorized(Role.VIEWER)
  @FieldResolver(() => DemandFit, { nullable: true, description: 'Its newest fit.' })
  latestFit(@Root() product: Product, @Ctx() context: Context): Promise<DemandFit | null> {
    return loadLatestFit(context, product.id);
  }

  @Authorized(Role.VIEWER)
  @FieldResolver(() => DemandFitConnection, { description: 'Its fits, newest first.' })
  fits(
    @Root() product: Product,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<DemandFit>> {
    return listFits(context, page, product.id);
  }
}

@Resolver(() => Scenario)
export class ScenarioFitResolver {
  @FieldResolver(() => DemandFit, {
    nullable: true,
    description: "The product's fit whose traffic and curve it has. Null once either is edited.",
  })
  fit(@Root() scenario: ScenarioRow, @Ctx() context: Context): Promise<DemandFit | null> {
    return findFitBehind(context, scenario.id, planOf(scenario).market);
  }
}

@Resolver(() => Ladder)
export class LadderFitResolver {
  @FieldResolver(() => FitRange, {
    nullable: true,
    description:
      "The revenue range that its fit's uncertainty implies. Null unless it was solved from a fit's traffic and curve.",
  })
  fitRange(@Root() ladder: LadderRow, @Ctx() context: Context): Promise<FitRange | null> {
    return ladderFitRange(context, ladder);
  }
}

@Resolver(() => Policy)
export class PolicyFitResolver {
  @FieldResolver(() => FitRange, {
    nullable: true,
    description:
      "The revenue range that a fit's uncertainty implies. Null unless its market has that fit's traffic and curve.",
  })
  fitRange(
    @Root() { solution }: Policy,
    @Arg('fitId', () => ID) fitId: string,
    @Ctx() context: Context,
  ): Promise<FitRange | null> {
    return policyFitRange(context, solution, fitId);
  }
}
