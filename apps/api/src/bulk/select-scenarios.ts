import type { Job, Prisma } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import {
  type ItemJob,
  type Subject,
  SUBJECT_PAGE_SIZE,
  type SubjectPages,
  subjectPages,
} from '../jobs/item-job.ts';
import { currentScenarios, scenarioWhere } from '../planning/scenarios/load-scenarios.ts';
import { attemptOf, once } from '../server/database/idempotency.ts';
import { type FieldPath, refusal } from '../server/errors/refusal.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { ScenarioSelection } from './bulk-types.ts';

const MAX_IDS = 20_000;
const MAX_LABEL_LENGTH = 100;

async function subjects(
  tx: Transaction,
  query: Pick<Prisma.ScenarioFindManyArgs, 'where' | 'orderBy' | 'take'>,
): Promise<Subject[]> {
  const scenarios = await tx.scenario.findMany({
    ...query,
    select: { id: true, name: true, product: { select: { sku: true, styleCode: true } } },
  });
  return scenarios.map(({ id, name, product }) => ({
    id,
    label: `${product.styleCode ?? product.sku}: ${name}`,
  }));
}

async function* named(tx: Transaction, ids: string[]): AsyncGenerator<Subject[]> {
  for (let from = 0; from < ids.length; from += SUBJECT_PAGE_SIZE) {
    const page = ids.slice(from, from + SUBJECT_PAGE_SIZE);
    const known = new Map(
      (await subjects(tx, { where: { id: { in: page } } })).map((subject) => [subject.id, subject]),
    );
    yield page.map((id) => known.get(id) ?? { id, label: id.slice(0, MAX_LABEL_LENGTH).toWellFormed() });
  }
}

async function* currentAmong(tx: Transaction, pages: SubjectPages): AsyncGenerator<Subject[]> {
  for await (const page of pages) {
    const owners = await tx.scenario.findMany({
      where: { id: { in: page.map(({ id }) => id) } },
      select: { productId: true },
    });
    const current = await currentScenarios(
      tx,
      owners.map(({ productId }) => productId),
    );
    const ids = new Set(current.map(({ id }) => id));
    yield page.filter(({ id }) => ids.has(id));
  }
}

/** Refuses a selection that cannot be run, and returns the condition for its filter. */
export function checkSelection(
  { scenarioIds, filter }: ScenarioSelection,
  under: FieldPath,
  now: Date,
): Prisma.ScenarioWhereInput {
  const field = [...under, 'scenarioIds'];
  if (scenarioIds && filter) throw refusal('INVALID', field, 'Give scenarioIds or filter, not both.');
  if (scenarioIds && scenarioIds.length > MAX_IDS) {
    throw refusal('TOO_LARGE', field, `scenarioIds must list at most ${MAX_IDS} ids; use filter for more.`);
  }
  return scenarioWhere(filter, now);
}

function select(tx: Transaction, selection: ScenarioSelection, now: Date): SubjectPages {
  const where = checkSelection(selection, ['input'], now);
  const pages = selection.scenarioIds
    ? named(tx, [...new Set(selection.scenarioIds)])
    : subjectPages((query) => subjects(tx, { ...query, where: { ...where, ...query.where } }));
  return selection.currentOnly ? currentAmong(tx, pages) : pages;
}

export interface BulkStart<Input> {
  readonly action: string;
  /** Completes "Started a job to … N scenarios". */
  readonly verb: string;
  readonly job: ItemJob<Input>;
  readonly input: Input;
}

/** The selection is fixed now: scenarios made while the job runs are not part of it. */
export async function startOnScenarios<Input>(
  tx: Transaction,
  context: Context,
  selection: ScenarioSelection,
  { action, verb, job, input }: BulkStart<Input>,
): Promise<Job> {
  const id = await once(tx, attemptOf(action, selection), async () => {
    const started = await job.start(tx, context, input, select(tx, selection, context.now()));
    const summary = `Started a job to ${verb} ${started.total} ${started.total === 1 ? 'scenario' : 'scenarios'}.`;
    await recordAudit(tx, context, { action, subjectId: started.id, summary });
    return started.id;
  });
  return tx.job.findUniqueOrThrow({ where: { id } });
}
