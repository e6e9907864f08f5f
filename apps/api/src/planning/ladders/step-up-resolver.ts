import { formatAmount, stepUpLines } from '@rungs/pricing-core';
import { Arg, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { withFieldsUnder } from '../../server/errors/refusal.ts';
import { Policy } from './policy-types.ts';
import { StepUpLine } from './step-up-types.ts';

@Resolver(() => Policy)
export class StepUpResolver {
  @FieldResolver(() => [StepUpLine], {
    description:
      'Up to `count` lines of stock against the date, for prices that the season is likely to reach, ascending. Empty for a policy that takes no notice of the pace.',
  })
  stepUpLines(
    @Root() { solution }: Policy,
    @Arg('count', () => Int, { defaultValue: 6 }) count: number,
  ): StepUpLine[] {
    return withFieldsUnder([], () => stepUpLines(solution, count)).map((line) => ({
      ...line,
      price: formatAmount(line.price, solution.currency),
    }));
  }
}
