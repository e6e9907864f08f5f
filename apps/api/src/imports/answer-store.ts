import { toJson } from '../server/database/json.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import type { ReadingOptions } from './reading/options.ts';
import { type Answers, answersToSave, type SavedAnswers } from './reading/saved-answers.ts';

/** For each kind of import. The layouts that were used longest ago are forgotten. */
const MAX_LAYOUTS = 200;

export async function loadAnswers(
  { prisma }: Context,
  action: string,
  { savedAnswers }: ReadingOptions,
): Promise<SavedAnswers[]> {
  if (savedAnswers === 'FORGET') return [];
  const rows = await prisma.savedImportAnswers.findMany({ where: { action }, orderBy: { savedAt: 'desc' } });
  return rows.map(({ headings, options }) => ({ headings, options: options as Answers }));
}

/** Call it in the import's turn. `earlier` is what was loaded for it. */
export async function saveAnswers(
  tx: Transaction,
  context: Context,
  key: { action: string; headings: string },
  given: ReadingOptions,
  earlier: SavedAnswers[],
): Promise<void> {
  const options = answersToSave(
    given,
    earlier.find(({ headings }) => headings === key.headings)?.options ?? {},
  );
  await tx.savedImportAnswers.deleteMany({ where: key });
  if (Object.keys(options).length === 0) return;
  await tx.savedImportAnswers.create({ data: { ...key, options: toJson(options), savedAt: context.now() } });
  const stale = earlier
    .slice(MAX_LAYOUTS - 1)
    .map(({ headings }) => headings)
    .filter((headings) => headings !== key.headings);
  if (stale.length > 0)
    await tx.savedImportAnswers.deleteMany({ where: { action: key.action, headings: { in: stale } } });
}
