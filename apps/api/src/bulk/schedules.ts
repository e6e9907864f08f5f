import { randomUUIDv7 } from 'node:crypto';
import type { RecomputeSchedule } from '@rungs/db';
import { CronExpressionParser } from 'cron-parser';
import { recordAudit } from '../access/record-audit.ts';
import { UNFINISHED } from '../jobs/job-lifecycle.ts';
import { checkedName } from '../planning/scenarios/create-scenario.ts';
import { toJson } from '../server/database/json.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { notFound, refusal } from '../server/errors/refusal.ts';
import { type Context, contextFor, type Services, SYSTEM_ACTOR } from '../server/runtime/context.ts';
import type { Queue } from '../server/runtime/queues.ts';
import { isTimeZone } from '../server/runtime/settings.ts';
import { shopTimeZone } from '../shop/shop-settings.ts';
import { startBulkRecompute } from './bulk-recompute.ts';
import type { LadderBulkRecomputeInput } from './bulk-types.ts';
import type { RecomputeScheduleCreateInput } from './schedule-types.ts';
import { checkSelection } from './select-scenarios.ts';

const MAX_SCHEDULES = 100;

/** `H` stands for a time of the parser's choosing. Unless the id seeds it, it is drawn anew after each run. */
function nextRun(
  { now }: Services,
  { id, cron, timeZone }: Pick<RecomputeSchedule, 'id' | 'cron' | 'timeZone'>,
): Date {
  try {
    const options = { tz: timeZone, currentDate: now(), hashSeed: id };
    if (/^\S+( +\S+){4}$/.test(cron)) return CronExpressionParser.parse(cron, options).next().toDate();
  } catch {
    // Refused below.
  }
  throw refusal(
    'INVALID',
    ['input', 'cron'],
    'cron must be five fields that name a real time, such as "0 3 * * *".',
  );
}

export function recomputeOf(schedule: RecomputeSchedule): LadderBulkRecomputeInput {
  return schedule.input as unknown as LadderBulkRecomputeInput;
}

export async function createSchedule(
  context: Context,
  input: RecomputeScheduleCreateInput,
): Promise<RecomputeSchedule> {
  const name = checkedName(input.name);
  const cron = input.cron.trim();
  const timeZone = input.timeZone ?? (await shopTimeZone(context));
  const recompute = input.recompute ?? { skipUnchanged: false, publish: false };
  if (!isTimeZone(timeZone))
    throw refusal('INVALID', ['input', 'timeZone'], 'timeZone must be a zone such as Europe/Paris.');
  if (recompute.idempotencyKey != null) {
    throw refusal(
      'INVALID',
      ['input', 'recompute', 'idempotencyKey'],
      'A schedule takes no idempotencyKey: each run is new.',
    );
  }
  checkSelection(recompute, ['input', 'recompute'], context.now());
  const id = randomUUIDv7();
  const data = {
    id,
    name,
    cron,
    timeZone,
    input: toJson(recompute),
    nextRunAt: nextRun(context, { id, cron, timeZone }),
  };
  return inTransaction(context, async (tx) => {
    if ((await tx.recomputeSchedule.count()) >= MAX_SCHEDULES) {
      throw refusal('TOO_LARGE', null, `There can be at most ${MAX_SCHEDULES} schedules.`);
    }
    const schedule = await tx.recomputeSchedule.create({ data });
    const summary = `Scheduled “${name}” for ${cron} (${timeZone}).`;
    await recordAudit(tx, context, {
      action: 'recomputeScheduleCreate',
      subjectId: schedule.id,
      summary,
      details: recompute,
    });
    return schedule;
  });
}

export function deleteSchedule(context: Context, id: string): Promise<RecomputeSchedule> {
  return inTransaction(context, async (tx) => {
    const [schedule] = await tx.$queryRaw<
      RecomputeSchedule[]
    >`DELETE FROM "RecomputeSchedule" WHERE id = ${id} RETURNING *`;
    if (!schedule) throw notFound(['input', 'scheduleId'], 'schedule', id);
    const summary = `Deleted the schedule “${schedule.name}”.`;
    await recordAudit(tx, context, { action: 'recomputeScheduleDelete', subjectId: id, summary });
    return schedule;
  });
}

/** Runs missed while no worker was up become one run, and a run waits for the one before it to end. */
export async function startDueSchedules(services: Services): Promise<void> {
  for (const schedule of await services.prisma.recomputeSchedule.findMany({
    where: { nextRunAt: { lte: services.now() } },
  })) {
    const { id, name, nextRunAt, lastJobId } = schedule;
    const context = contextFor(services, { ...SYSTEM_ACTOR, id, name: `Schedule “${name}”` });
    await inTransaction(context, async (tx) => {
      if ((await tx.job.count({ where: { id: lastJobId ?? '', ...UNFINISHED } })) > 0) return;
      const claim = await tx.recomputeSchedule.updateMany({
        where: { id, nextRunAt },
        data: { nextRunAt: nextRun(context, schedule) },
      });
      if (claim.count === 0) return;
      const job = await startBulkRecompute(tx, context, recomputeOf(schedule));
      await tx.recomputeSchedule.update({ where: { id }, data: { lastJobId: job.id } });
    });
  }
}

// Schedules live in a table of ours rather than in pg-boss, so that backups hold them.
export const schedulesQueue: Queue = {
  name: 'recompute-schedules',
  cron: '* * * * *',
  handle: startDueSchedules,
};
