import { startSchema } from '../input/schema.ts';
import type { SolveOptions, Start } from '../input/types.ts';
import { settledOutcome } from '../policies/settled.ts';
import { buildProblem } from '../problem/problem.ts';
import { finishProjection } from '../projection/finish.ts';
import { playSeasons } from '../projection/sampled/play-seasons.ts';
import type { Projection } from '../projection/types.ts';
import { postedPrice } from '../schedules/posted-price.ts';
import { postingPolicy } from '../schedules/shelf.ts';
import { parseWith } from '../validation/parse-with.ts';
import type { Solution } from './solve.ts';

/**
 * The rest of a season under a policy that is kept as it is, from the state and the belief in `start`. It has no
 * margin, as a solution does not hold the unit cost.
 */
export function projectFrom(
  solution: Pick<Solution, 'currency' | 'market' | 'policy' | 'feasibility'>,
  given: Start,
  { rough }: Pick<SolveOptions, 'rough'> = {},
): Projection {
  const { currency, market, policy } = solution;
  const parsed = parseWith(startSchema, given, 'start');
  const start = { ...parsed, day: Math.max(parsed.day, policy.startDay) };
  const input = { currency, market, policy: { kind: policy.kind }, rules: {} };
  const problem = buildProblem(input, { start, rough, unrounded: policy.unrounded });
  const openingPrice = start.price ?? postedPrice(policy, start);
  const resumed = { ...postingPolicy(solution), startDay: problem.startDay, openingPrice };
  const outcome = settledOutcome(problem, openingPrice) ?? playSeasons(problem, resumed, rough).project();
  return finishProjection(problem, outcome, null);
}
