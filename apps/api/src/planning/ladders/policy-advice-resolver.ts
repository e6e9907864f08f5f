import { curvePoints } from '@rungs/pricing-core';
import { Arg, Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { withFieldsUnder } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import { CurvePoint, RobustAlternative, RulesCost } from './policy-advice-types.ts';
import { Policy } from './policy-types.ts';

@Resolver(() => Policy)
export class PolicyAdviceResolver {
  @FieldResolver(() => RobustAlternative, {
    nullable: true,
    description: 'The best robust policy within the rules. Null if this one is robust, or none can be.',
  })
  async robustAlternative(
    @Root() { input, solution }: Policy,
    @Ctx() { solver }: Context,
  ): Promise<RobustAlternative | null> {
    if (solution.feasibility.robust) return null;
    const found = await solver.run('robustAlternative', input, { start: solution.start });
    return found && { policy: found, revenueDifference: found.revenueDifference };
  }

  @FieldResolver(() => RulesCost, {
    description: 'What the rules cost, and which binds. Solves once more for each rule.',
  })
  rulesCost(@Root() { input, solution }: Policy, @Ctx() { solver }: Context): Promise<RulesCost> {
    return solver.run('rulesCost', input, { start: solution.start });
  }

  @FieldResolver(() => [CurvePoint], {
    description: 'The demand curve, by ascending price. Its useful range when none is given.',
  })
  curvePoints(
    @Root() { input }: Policy,
    @Arg('from', () => Float, { nullable: true }) from: number | null,
    @Arg('to', () => Float, { nullable: true }) to: number | null,
  ): CurvePoint[] {
    return withFieldsUnder([], () => curvePoints(input.market, { from, to }));
  }
}
