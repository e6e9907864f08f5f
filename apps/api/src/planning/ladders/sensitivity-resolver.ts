import type { TrueDemand } from '@rungs/pricing-core';
import { Arg, Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { refusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Policy } from './policy-types.ts';
import { Sensitivity, SensitivityPoint } from './sensitivity-types.ts';

const USUAL_ERRORS = [-0.5, -0.25, -0.1, 0, 0.1, 0.25, 0.5];
const LARGEST_ERROR = 0.5;
const MOST_ERRORS = 21;

/** One task at a time, so that a long list neither fills the queue nor shares one deadline. */
async function pointsAlong(
  { solver }: Context,
  { policy: { input, solution }, errors }: Sensitivity,
  axis: keyof TrueDemand,
): Promise<SensitivityPoint[]> {
  const points: SensitivityPoint[] = [];
  for (const error of errors) {
    points.push({ error, ...(await solver.run('regretUnder', input, solution, { [axis]: 1 + error })) });
  }
  return points;
}

@Resolver(() => Policy)
export class PolicySensitivityResolver {
  @FieldResolver(() => Sensitivity, {
    description: `Revenue and regret if demand is off by each of up to ${MOST_ERRORS} errors, from -${LARGEST_ERROR} to ${LARGEST_ERROR}. Solves once for each point.`,
  })
  sensitivity(
    @Root() policy: Policy,
    @Arg('errors', () => [Float], { defaultValue: USUAL_ERRORS }) errors: number[],
  ): Sensitivity {
    if (errors.length > MOST_ERRORS) {
      throw refusal('TOO_LARGE', ['errors'], `errors must have at most ${MOST_ERRORS} entries.`);
    }
    if (errors.some((error) => Math.abs(error) > LARGEST_ERROR)) {
      throw refusal('INVALID', ['errors'], `errors must each be from -${LARGEST_ERROR} to ${LARGEST_ERROR}.`);
    }
    return { policy, errors };
  }
}

@Resolver(() => Sensitivity)
export class SensitivityResolver {
  @FieldResolver(() => [SensitivityPoint], { description: 'If more or fewer shoppers come, for each error.' })
  traffic(@Root() asked: Sensitivity, @Ctx() context: Context): Promise<SensitivityPoint[]> {
    return pointsAlong(context, asked, 'traffic');
  }

  @FieldResolver(() => [SensitivityPoint], {
    description: 'If every shopper would pay more or less, for each error.',
  })
  willingnessToPay(@Root() asked: Sensitivity, @Ctx() context: Context): Promise<SensitivityPoint[]> {
    return pointsAlong(context, asked, 'willingnessToPay');
  }
}
