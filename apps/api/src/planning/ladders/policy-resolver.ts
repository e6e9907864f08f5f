import {
  formatAmount,
  parseEvaluateInput,
  type Projection as CoreProjection,
  revenueQuantile,
  rungsOn,
} from '@rungs/pricing-core';
import { Arg, Ctx, FieldResolver, Float, Query, Resolver, Root } from 'type-graphql';
import { refusal, withFieldsUnder } from '../../server/errors/refusal.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { PolicyKind } from '../scenarios/plan-types.ts';
import { Feasibility } from './feasibility-types.ts';
import { EvaluateInput, Policy, Rung } from './policy-types.ts';
import { Projection } from './projection-types.ts';

@Resolver(() => Policy)
export class PolicyResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Policy, { description: 'Solves a policy without storing anything.' })
  async evaluate(
    @Arg('input', () => EvaluateInput) given: EvaluateInput,
    @Arg('rough', () => Boolean, {
      defaultValue: false,
      description:
        'Under uncertainty, returns or sizes: a quicker answer, a few percent off and marked `approximate`.',
    })
    rough: boolean,
    @Ctx() context: Context,
  ): Promise<Policy> {
    const input = parseEvaluateInput(given);
    return { input, solution: await context.solver.run('solve', input, { rough }) };
  }

  @FieldResolver(() => PolicyKind, { description: 'The kind that was solved or chosen; never RECOMMENDED.' })
  kind(@Root() { solution }: Policy): PolicyKind {
    return solution.policy.kind;
  }

  @FieldResolver(() => String, { description: 'The ISO 4217 code of its prices.' })
  currency(@Root() { solution }: Policy): string {
    return solution.currency;
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: 'The rate a day behind GUARANTEED and DISCOUNTED.',
  })
  discountRate(@Root() { solution }: Policy): number | null {
    return solution.policy.discountRate;
  }

  @FieldResolver(() => Decimal, { description: 'The first price posted.' })
  openingPrice(@Root() { solution }: Policy): string {
    return formatAmount(solution.policy.openingPrice, solution.currency);
  }

  @FieldResolver(() => [Rung], {
    description: 'The rungs on that day of the season, in selling order, covering every stock level.',
  })
  rungs(@Root() { solution }: Policy, @Arg('day', () => Float, { defaultValue: 0 }) day: number): Rung[] {
    if (day < 0) throw refusal('INVALID', ['day'], 'day must not be negative.');
    return rungsOn(solution.policy, day).map((rung) => ({
      ...rung,
      price: formatAmount(rung.price, solution.currency),
    }));
  }

  @FieldResolver(() => Projection, { description: 'What it earns.' })
  projection(@Root() { solution }: Policy): Projection {
    return solution.projection;
  }

  @FieldResolver(() => Feasibility, { description: 'Whether any shopper gains by waiting.' })
  feasibility(@Root() { solution }: Policy): Feasibility {
    return solution.feasibility;
  }
}

@Resolver(() => Projection)
export class ProjectionResolver {
  @FieldResolver(() => Float, {
    description: 'The revenue that is not exceeded with that probability, from 0 to 1.',
  })
  revenueQuantile(
    @Root() projection: CoreProjection,
    @Arg('probability', () => Float) probability: number,
  ): number {
    return withFieldsUnder([], () => revenueQuantile({ projection }, probability));
  }
}
