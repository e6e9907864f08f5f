import type { Simulation } from '@rungs/db';
import { parseSimulationInput, simulationWork } from '@rungs/pricing-core';
import { recordAudit } from '../access/record-audit.ts';
import { defineSingleJob } from '../jobs/single-job.ts';
import { requirePolicy } from '../planning/ladders/load-ladders.ts';
import { attemptOf, earlierResult, once } from '../server/database/idempotency.ts';
import { toJson } from '../server/database/json.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { refusal, withFieldsUnder } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import { settingsOf } from './load-simulations.ts';
import { playInBlocks, REQUEST_WORK, simulateNow } from './play-simulation.ts';
import type { SimulationRunInput } from './simulation-inputs.ts';

export const simulationJob = defineSingleJob<{ simulationId: string }>(
  'SIMULATION',
  async (context, { simulationId }, job) => {
    const simulation = await context.prisma.simulation.findUnique({ where: { id: simulationId } });
    if (!simulation)
      throw refusal('NOT_FOUND', null, 'The ladder was deleted before its simulation could run.');
    const { solution } = await requirePolicy(context, simulation.ladderId);
    const result = await playInBlocks(context, solution, settingsOf(simulation), (done) =>
      job.progress({ done }),
    );
    await inTransaction(context, async (tx) => {
      await tx.simulation.updateMany({ where: { id: simulationId }, data: { result: toJson(result) } });
      await job.end(tx, { state: 'SUCCEEDED', result: { simulationId } });
    });
    return undefined;
  },
);

async function storeSimulation(
  context: Context,
  input: SimulationRunInput,
  attempt: ReturnType<typeof attemptOf>,
): Promise<string> {
  const { ladderId } = input;
  const { solution } = await requirePolicy(context, ladderId);
  const { settings, playing } = withFieldsUnder(['input', 'simulation'], () => {
    const parsed = parseSimulationInput(input.simulation);
    const isLarge = simulationWork(solution, parsed) > REQUEST_WORK;
    return { settings: parsed, playing: isLarge ? null : simulateNow(context, solution, parsed) };
  });
  const result = await playing;

  return inTransaction(context, (tx) =>
    once(tx, attempt, async () => {
      const { id } = await tx.simulation.create({
        data: {
          ladderId,
          settings: toJson({ format: 1, ...settings }),
          result: result ? toJson(result) : undefined,
          createdBy: context.actor.name,
          createdAt: context.now(),
        },
      });
      if (!result) {
        const job = await simulationJob.start(tx, context, { simulationId: id }, settings.runs);
        await tx.simulation.updateMany({ where: { id }, data: { jobId: job.id } });
      }
      const summary = `Asked for ${settings.runs.toLocaleString('en-US')} simulated seasons of a ladder.`;
      await recordAudit(tx, context, {
        action: 'simulationRun',
        subjectId: id,
        summary,
        details: { ladderId },
      });
      return id;
    }),
  );
}

export async function runSimulation(context: Context, input: SimulationRunInput): Promise<Simulation> {
  const attempt = attemptOf('simulationRun', input);
  const id =
    (await earlierResult(context.prisma, attempt)) ?? (await storeSimulation(context, input, attempt));
  return context.prisma.simulation.findUniqueOrThrow({ where: { id } });
}
