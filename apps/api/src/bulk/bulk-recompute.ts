import type { Job } from '@rungs/db';
import { say } from '@rungs/pricing-core/internal';
import { defineItemJob } from '../jobs/item-job.ts';
import type { CommitItem } from '../jobs/work-off-batch.ts';
import { type LadderRequest, readRequest, solveRequest } from '../planning/ladders/ladder-request.ts';
import { loadLadder } from '../planning/ladders/load-ladders.ts';
import { storeLadder } from '../planning/ladders/store-ladder.ts';
import { inputsOf, isSolvedFrom } from '../planning/scenarios/ladder-inputs.ts';
import { fingerprint } from '../server/database/json.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { lockProductOf, publishInBulk, type PublishOptions, publishOptions } from './bulk-publish.ts';
import type { LadderBulkRecomputeInput } from './bulk-types.ts';
import { startOnScenarios } from './select-scenarios.ts';

interface RecomputeOptions {
  readonly skipUnchanged: boolean;
  readonly publish: PublishOptions | null;
}

/** A live season's stock, time and price are inputs too, so it is never unchanged. */
async function isUnchanged(context: Context, { scenario, input, start }: LadderRequest): Promise<boolean> {
  const latest = await loadLadder(context, scenario.latestLadderId);
  if (!latest) return false;
  return (
    isSolvedFrom(latest, input, scenario.startsAt) &&
    fingerprint(inputsOf(latest).start) === fingerprint(start)
  );
}

async function prepare(
  context: Context,
  { skipUnchanged, publish }: RecomputeOptions,
  scenarioId: string,
): Promise<CommitItem> {
  const request = await readRequest(context, scenarioId);
  if (skipUnchanged && (await isUnchanged(context, request))) {
    return async (tx) =>
      publish
        ? publishInBulk(tx, context, publish, scenarioId)
        : { state: 'SKIPPED', message: 'Its inputs have not changed.' };
  }
  const solution = await solveRequest(context, request);
  return async (tx) => {
    if (publish) await lockProductOf(tx, scenarioId);
    const { id, version } = await storeLadder(tx, context, request, solution);
    if (!publish) return { state: 'SUCCEEDED', resultId: id };
    const { state, message } = await publishInBulk(tx, context, publish, scenarioId);
    return {
      state: state === 'FAILED' ? state : 'SUCCEEDED',
      resultId: id,
      message: say`Solved version ${version}. ${message}`,
    };
  };
}

export const recomputeJob = defineItemJob('LADDER_BULK_RECOMPUTE', prepare);

export function startBulkRecompute(
  tx: Transaction,
  context: Context,
  input: LadderBulkRecomputeInput,
): Promise<Job> {
  return startOnScenarios(tx, context, input, {
    action: 'ladderBulkRecompute',
    verb: input.publish ? 'recompute and publish' : 'recompute',
    job: recomputeJob,
    input: { skipUnchanged: input.skipUnchanged, publish: input.publish ? publishOptions(input) : null },
  });
}
