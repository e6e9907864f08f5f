import { recordAudit } from '../../access/record-audit.ts';
import { priceNameOf } from '../../catalog/styles.ts';
import { attemptOf, earlierResult, once } from '../../server/database/idempotency.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { LadderRow } from '../scenarios/ladder-inputs.ts';
import { readRequest, solveRequest } from './ladder-request.ts';
import type { LadderRecomputeInput } from './ladder-types.ts';
import { WITHOUT_SOLUTION } from './load-ladders.ts';
import { storeLadder } from './store-ladder.ts';

export async function recomputeLadder(context: Context, input: LadderRecomputeInput): Promise<LadderRow> {
  const { ignorePostedPrice, ...asReleased } = input;
  // Keys stored by 0.1.0 know nothing of the option, and a retry must still match them.
  const attempt = attemptOf('ladderRecompute', ignorePostedPrice ? input : asReleased);
  const solveAndStore = async (): Promise<string> => {
    const request = await readRequest(context, input.scenarioId, { ignorePostedPrice });
    const solution = await solveRequest(context, request);
    return inTransaction(context, (tx) =>
      once(tx, attempt, async () => {
        const { id, version } = await storeLadder(tx, context, request, solution);
        const summary = `Solved version ${version} of “${request.scenario.name}” for ${priceNameOf(request.scenario.product)}.`;
        await recordAudit(tx, context, { action: 'ladderRecompute', subjectId: id, summary });
        return id;
      }),
    );
  };
  const id = (await earlierResult(context.prisma, attempt)) ?? (await solveAndStore());
  return context.prisma.ladder.findUniqueOrThrow({ where: { id }, omit: WITHOUT_SOLUTION });
}
