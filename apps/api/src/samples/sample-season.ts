// Takes a sample style through the weeks that have gone, by the same steps as a real one, on a clock that is set back.
import { randomUUIDv7 } from 'node:crypto';
import {
  type GainOverPrice,
  type ParsedInput,
  parseEvaluateInput,
  type Solution,
} from '@rungs/pricing-core/internal';
import { storeLadder } from '../planning/ladders/store-ladder.ts';
import { publishLadder } from '../planning/publishing/publish-ladder.ts';
import { storeScenario } from '../planning/scenarios/create-scenario.ts';
import { requireScenario } from '../planning/scenarios/load-scenarios.ts';
import { fillRow } from '../reviews/fill-row.ts';
import { saleRow } from '../selling/books/book-sales.ts';
import { storeProducts } from '../selling/products/store-products.ts';
import { lockProducts } from '../selling/store/lock-products.ts';
import { saveDrafts, touched } from '../selling/store/save-drafts.ts';
import { writerOf } from '../selling/store/sql.ts';
import { Statement } from '../selling/store/statement.ts';
import type { Context, Transaction } from '../server/runtime/context.ts';
import { DAY_MILLISECONDS } from '../server/runtime/time.ts';
import { shoppersOf } from './sample-shoppers.ts';
import { DAYS_GONE, planFor, type SampleStyle, SIZES, skuOf } from './sample-styles.ts';

const CENTS = 100;
export const SAMPLE_REVIEW = 'Sample season';

export interface SolvedSample {
  readonly style: SampleStyle;
  readonly input: ParsedInput;
  readonly solution: Solution;
  readonly overList: GainOverPrice | null;
}

export async function solveSample(context: Context, style: SampleStyle): Promise<SolvedSample> {
  const input = parseEvaluateInput({
    ...planFor(style),
    currency: 'USD',
    unitCost: style.unitCost.toFixed(2),
  });
  const solution = await context.solver.run('solve', input, { start: null });
  return {
    style,
    input,
    solution,
    overList: await context.solver.run('gainOverPrice', solution, style.listPrice * CENTS),
  };
}

async function addSizes(tx: Transaction, context: Context, { style, input }: SolvedSample): Promise<void> {
  const { code, title, type, vendor, collections } = style;
  const amounts = { listPrice: BigInt(style.listPrice * CENTS), unitCost: BigInt(style.unitCost * CENTS) };
  const changes = SIZES.map(({ size }, index) => ({
    before: null,
    after: {
      sku: skuOf(style, size),
      title: `${title}, ${size}`,
      currency: 'USD',
      stock: input.market.sizes?.[index]?.stock ?? 0,
      ...amounts,
    },
    labels: { size, type, vendor, collections },
    style: { code, title, automatic: false },
  }));
  await storeProducts(tx, context, changes);
  await tx.product.updateMany({ where: { styleCode: code }, data: { sample: true } });
}

/** The samples have one review between them, from which the trading report takes their gain over the list price. */
async function reviewAndPublish(tx: Transaction, context: Context, sample: SolvedSample): Promise<void> {
  const { style, input, solution, overList } = sample;
  const now = context.now();
  const product = await tx.product.findFirstOrThrow({ where: { styleCode: style.code, leadId: null } });
  const { id } = await storeScenario(tx, context, product, { ...input, name: 'This season', startsAt: now });
  const request = { scenario: await requireScenario(tx, id), input, start: null };
  const store = async (): Promise<string> => (await storeLadder(tx, context, request, solution)).id;

  const review = { name: SAMPLE_REVIEW, createdBy: context.actor.name, createdAt: now, publishedAt: now };
  const { id: reviewId } =
    (await tx.review.findFirst({ where: { name: SAMPLE_REVIEW } })) ??
    (await tx.review.create({ data: review }));
  const row = await tx.reviewRow.create({
    data: {
      reviewId,
      productId: product.id,
      title: style.title,
      currency: 'USD',
      state: 'NO_PLAN',
      included: true,
    },
  });
  const ladderId = await fillRow(
    tx,
    context,
    { ...row, product },
    { solution, warnings: [], store },
    overList,
  );
  await publishLadder(tx, context, { ladderId });
  await tx.reviewRow.update({ where: { id: row.id }, data: { state: 'PUBLISHED' } });
}

async function sellSoFar(tx: Transaction, context: Context, style: SampleStyle): Promise<void> {
  const db = writerOf(tx);
  const skus = SIZES.map(({ size }) => skuOf(style, size));
  const drafts = await lockProducts(db, context, 'sku', skus);
  const sales = [];
  for (const { day, size, value } of shoppersOf(style)) {
    const draft = drafts.find(({ stored }) => stored.state.sku === skuOf(style, size));
    draft?.pricing.advanceTo(context.now().getTime() + Math.round(day * DAY_MILLISECONDS));
    if (!draft?.available || draft.price === null || value * CENTS < draft.price) continue;
    const sale = { ...saleRow(draft, draft.at), id: randomUUIDv7(), quantity: 1, unitPrice: draft.price };
    draft.setStock(draft.available - 1, { kind: 'SALE', saleId: sale.id });
    sales.push(sale);
  }
  const statement = new Statement();
  statement.insert('Sale', sales);
  await saveDrafts(db, context, drafts, { statement, columns: touched });
}

export async function addSampleSeason(
  tx: Transaction,
  context: Context,
  sample: SolvedSample,
): Promise<void> {
  const startsAt = new Date(context.now().getTime() - DAYS_GONE * DAY_MILLISECONDS);
  // Nobody has to approve a price that is invented.
  const then = {
    ...context,
    now: () => startsAt,
    settings: { ...context.settings, RUNGS_REQUIRE_APPROVAL: false },
  };
  await addSizes(tx, then, sample);
  await reviewAndPublish(tx, then, sample);
  await sellSoFar(tx, then, sample.style);
}
