import type { Product as ProductRow, Scenario as ScenarioRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import { Product } from '../catalog/product-types.ts';
import { leadIdOf } from '../catalog/styles.ts';
import { estimatesOf } from '../planning/scenarios/curve-origin.ts';
import { Ladder } from '../planning/ladders/ladder-types.ts';
import { Policy } from '../planning/ladders/policy-types.ts';
import type { LadderRow } from '../planning/scenarios/ladder-inputs.ts';
import { planOf } from '../planning/scenarios/plan.ts';
import { Scenario } from '../planning/scenarios/scenario-types.ts';
import { type Page, PageArgs } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { FitRange } from './chart-types.ts';
import { forecastWarningsOf, ladderFitRange, policyFitRange } from './fit-range.ts';
import { DemandFit, DemandFitConnection, FitWarning } from './fit-types.ts';
import { CurveOrigin } from './forecast-types.ts';
import { findFitBehind, latestFitOf, listFits, originOf } from './load-fits.ts';

// Checkouts can reach a product, and may not see its curve.
@Resolver(() => Product)
export class ProductFitsResolver {
  @Authorized(Role.VIEWER)
  @FieldResolver(() => DemandFit, { nullable: true, description: "Its newest fit, or its style's." })
  latestFit(@Root() product: ProductRow, @Ctx() context: Context): Promise<DemandFit | null> {
    return latestFitOf(context, product);
  }

  @Authorized(Role.VIEWER)
  @FieldResolver(() => DemandFitConnection, { description: 'Its fits, newest first.' })
  fits(
    @Root() product: ProductRow,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<DemandFit>> {
    return listFits(context, page, [product.id, leadIdOf(product)]);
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

  @FieldResolver(() => CurveOrigin, {
    nullable: true,
    description: 'Null for a curve that was drawn or entered as it is.',
  })
  async curveOrigin(@Root() scenario: ScenarioRow, @Ctx() context: Context): Promise<CurveOrigin | null> {
    if (scenario.curveSource === null) return null;
    if (scenario.curveSource === 'ESTIMATES') {
      const estimates = estimatesOf(scenario);
      return { source: 'ESTIMATES', description: 'From two typed estimates.', weak: false, estimates };
    }
    const stored = await findFitBehind(context, scenario.id, planOf(scenario).market);
    return stored && originOf(stored.fit);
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

  @FieldResolver(() => [FitWarning], {
    description:
      "What to know before publishing: its fit's warnings, and whether it leaves the prices seen or stops at the cap above them.",
  })
  forecastWarnings(@Root() ladder: LadderRow, @Ctx() context: Context): Promise<FitWarning[]> {
    return forecastWarningsOf(context, ladder);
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
    @Root() policy: Policy,
    @Arg('fitId', () => ID) fitId: string,
    @Ctx() context: Context,
  ): Promise<FitRange | null> {
    return policyFitRange(context, policy, fitId);
  }
}
