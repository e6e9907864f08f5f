import type { Job } from '@rungs/db';
import { say } from '@rungs/pricing-core/internal';
import { defineItemJob } from '../jobs/item-job.ts';
import type { CommitItem, CommitItems, ItemOutcome } from '../jobs/work-off-batch.ts';
import {
  type LadderRequest,
  readRequest,
  requestFor,
  solveRequest,
} from '../planning/ladders/ladder-request.ts';
import { loadLadder } from '../planning/ladders/load-ladders.ts';
import { type Solved, storeLadder, storeLadders } from '../planning/ladders/store-ladder.ts';
import { inputsOf, isSolvedFrom } from '../planning/scenarios/ladder-inputs.ts';
import { lockFreeScenarios, scenariosWithProducts } from '../planning/scenarios/load-scenarios.ts';
import { fingerprint } from '../server/database/json.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { lockProductOf, publishInBulk, type PublishOptions, publishOptions } from './bulk-publish.ts';
import type { LadderBulkRecomputeInput } from './bulk-types.ts';
import { startOnScenarios } from './select-scenarios.ts';

interface RecomputeOptions {
  readonly skipUnchanged: boolean;
  readonly publish: PublishOptions | null;
}

/** Solved ladders wait about this long to be stored together, so that progress shows and a stop loses little. */
const MOST_UNSTORED_MILLISECONDS = 1000;

const UNCHANGED: ItemOutcome = { state: 'SKIPPED', message: 'Its inputs have not changed.' };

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
    return async (tx) => (publish ? publishInBulk(tx, context, publish, scenarioId) : UNCHANGED);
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

async function storeFree(
  tx: Transaction,
  context: Context,
  solved: Map<string, Solved>,
): Promise<Map<string, ItemOutcome>> {
  const ladders = (await lockFreeScenarios(tx, [...solved.keys()])).flatMap((current) => {
    const ladder = solved.get(current.id);
    return ladder ? [{ ...ladder, current }] : [];
  });
  const stored = await storeLadders(tx, context, ladders);
  return new Map(stored.map(({ id, scenarioId }) => [scenarioId, { state: 'SUCCEEDED', resultId: id }]));
}

/** Publishing holds up a product's sales until its commit, so it is always done alone. */
async function* prepareTogether(
  context: Context,
  { skipUnchanged, publish }: RecomputeOptions,
  scenarioIds: string[],
  signal: AbortSignal,
): AsyncGenerator<CommitItems> {
  if (publish) return;
  const scenarios = await scenariosWithProducts(context.prisma, scenarioIds);
  while (scenarios.length > 0) {
    const solved = new Map<string, Solved>();
    const skipped = new Map<string, ItemOutcome>();
    const until = performance.now() + MOST_UNSTORED_MILLISECONDS;
    for (let scenario; performance.now() < until && (scenario = scenarios.shift());) {
      signal.throwIfAborted();
      try {
        const request = await requestFor(context, scenario);
        if (skipUnchanged && (await isUnchanged(context, request))) skipped.set(scenario.id, UNCHANGED);
        else solved.set(scenario.id, { request, solution: await solveRequest(context, request) });
      } catch {
        // It is tried again alone, which reports why it fails.
      }
    }
    if (solved.size + skipped.size > 0)
      yield async (tx) => new Map([...skipped, ...(await storeFree(tx, context, solved))]);
  }
}

export const recomputeJob = defineItemJob('LADDER_BULK_RECOMPUTE', prepare, prepareTogether);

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
