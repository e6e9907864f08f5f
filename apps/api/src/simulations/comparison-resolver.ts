import { Arg, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { comparePolicies, findBreakEven } from './compare-policies.ts';
import { BreakEven, ComparedPolicy, PolicyComparison, PolicyComparisonInput } from './comparison-types.ts';

@Resolver(() => ComparedPolicy)
export class ComparisonResolver {
  @Authorized(Role.VIEWER)
  @Query(() => PolicyComparison, {
    description:
      'Solves several policies for one market and simulates them on the same random shoppers. Nothing is stored.',
  })
  policyComparison(
    @Arg('input', () => PolicyComparisonInput) input: PolicyComparisonInput,
    @Ctx() context: Context,
  ): Promise<PolicyComparison> {
    return comparePolicies(context, input);
  }

  @FieldResolver(() => BreakEven, {
    nullable: true,
    description:
      'Null for the benchmark. It takes several simulations and ignores `strategicShare`, so ask for it once and not at each move of a slider.',
  })
  breakEven(@Root() compared: ComparedPolicy, @Ctx() context: Context): Promise<BreakEven | null> {
    return findBreakEven(context, compared);
  }
}
