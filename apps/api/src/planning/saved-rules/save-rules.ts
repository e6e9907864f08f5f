import { InputError, parseEvaluateInput, type RulesInput } from '@rungs/pricing-core';
import { recordAudit } from '../../access/record-audit.ts';
import { toJson } from '../../server/database/json.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { asRefusal, notFound, Refusal, refusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { SavedRules, SavedRulesUpdateInput, SavedRuleValues } from './saved-rule-types.ts';

const VALUES = ['input', 'values'];
const MAX_PERCENT_OVER = 1000;
/** Rules are checked by pricing-core, which needs some market to check them in. */
const ANY_MARKET = { stock: 1, days: 1, arrivalsPerDay: 1, curve: { exponential: { mean: 1 } } };

function faultIn(rules: RulesInput, currency: string): InputError | null {
  try {
    parseEvaluateInput({ currency, unitCost: '1', market: ANY_MARKET, rules });
    return null;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function suitsCurrency(ending: string, currency: string): boolean {
  return faultIn({ priceEndings: [ending] }, currency) === null;
}

function refuseFault(fault: InputError | null): void {
  const problems = asRefusal(fault, [])?.problems;
  if (!problems) return;
  throw new Refusal(
    problems.map((problem) => ({ ...problem, field: [...VALUES, ...(problem.field?.slice(1) ?? [])] })),
  );
}

function checkValues(values: SavedRuleValues, currencies: string[]): void {
  const { maxPercentUnderList: under, maxPercentOverList: over, priceEndings, ...rules } = values;
  if (under != null && !(under >= 0 && under < 100)) {
    throw refusal(
      'INVALID',
      [...VALUES, 'maxPercentUnderList'],
      'maxPercentUnderList must be from 0 to under 100.',
    );
  }
  if (over != null && !(over >= 0 && over <= MAX_PERCENT_OVER)) {
    const message = `maxPercentOverList must be from 0 to ${MAX_PERCENT_OVER}.`;
    throw refusal('INVALID', [...VALUES, 'maxPercentOverList'], message);
  }
  const [main = 'USD'] = currencies;
  // An ending for one of the shop's other currencies is checked as a good one, to keep the places of the rest.
  const endings = priceEndings?.map((ending) =>
    currencies.some((code) => suitsCurrency(ending, code)) ? '9' : ending,
  );
  refuseFault(faultIn({ ...rules, priceEndings: endings }, main));
}

export async function saveRules(context: Context, input: SavedRulesUpdateInput): Promise<SavedRules> {
  const { prisma } = context;
  const name = input.collection?.trim();
  const collection = name == null ? null : await prisma.collection.findUnique({ where: { name } });
  if (name != null && !collection) throw notFound(['input', 'collection'], 'collection', name);
  const currencies = await prisma.product.groupBy({ by: ['currency'], orderBy: { _count: { id: 'desc' } } });
  checkValues(
    input.values,
    currencies.map(({ currency }) => currency),
  );

  const given = Object.entries(input.values).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value != null,
  );
  const values: SavedRuleValues = Object.fromEntries(given);
  const collectionId = collection?.id ?? null;
  const scope = collectionId ?? 'shop';
  await inTransaction(context, async (tx) => {
    const data = { collectionId, values: toJson(values), updatedAt: context.now() };
    if (given.length === 0) await tx.savedRules.deleteMany({ where: { scope } });
    else await tx.savedRules.upsert({ where: { scope }, create: { scope, ...data }, update: data });
    const summary = `Saved the rules of ${collection ? `“${collection.name}”` : 'the shop'}.`;
    await recordAudit(tx, context, {
      action: 'savedRulesUpdate',
      subjectId: scope,
      summary,
      details: toJson(values),
    });
  });
  return { collectionId, collection: collection?.name ?? null, values };
}

export async function listSavedRules({ prisma }: Context): Promise<SavedRules[]> {
  const saved = await prisma.savedRules.findMany({
    include: { collection: true },
    orderBy: { collection: { name: 'asc' } },
  });
  return saved.map(({ collectionId, collection, values }) => ({
    collectionId,
    collection: collection?.name ?? null,
    values: values as SavedRuleValues,
  }));
}
