import { randomUUIDv7 } from 'node:crypto';
import type { HoldState } from '@rungs/db';
import { attemptOf } from '../../server/database/idempotency.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import type { Context } from '../../server/runtime/context.ts';
import { bookSales, type SaleLine } from '../books/book-sales.ts';
import { claimKey, firstOrRepeat } from '../store/idempotent.ts';
import { milliseconds } from '../store/sql.ts';
import type { Statement } from '../store/statement.ts';
import { checkHoldSeconds, type HoldCheckoutInput, type HoldCreateInput } from './checkout-inputs.ts';
import type { Cart, Hold } from './checkout-types.ts';
import { earlierCart, findHold, findHoldLines, resultRemoved } from './load-checkout.ts';
import { checkedLines, outOfStock } from './allow-lines.ts';
import { buy } from './shared-till.ts';
import { atTill, type Till } from './till.ts';
import { cartView, holdView } from './views.ts';

const HOLD_ID = ['input', 'holdId'];

type HeldLine = SaleLine & { readonly state: HoldState; readonly createdAt: number };

function addHold(statement: Statement, lines: readonly SaleLine[], seconds: number): Hold {
  const id = randomUUIDv7();
  const createdAt = new Date(Math.max(...lines.map(({ draft }) => draft.at)));
  const expiresAt = new Date(createdAt.getTime() + seconds * 1000);
  const held = lines.map(({ draft, quantity, unitPrice }) => {
    draft.hold(quantity, expiresAt.getTime());
    const { id: productId, sku, currency } = draft.state;
    return { holdId: id, productId, sku, quantity, unitPrice, currency, createdAt, expiresAt };
  });
  statement.insert(
    'HoldLine',
    held.map(({ sku, ...row }) => row),
  );
  return holdView({ id, state: 'ACTIVE', expiresAt }, held);
}

export function createHold(context: Context, input: HoldCreateInput): Promise<Hold> {
  const lines = checkedLines(input.lines);
  checkHoldSeconds(input.seconds);
  const attempt = attemptOf('holdCreate', input);
  const first = (): Promise<Hold> =>
    buy(context, lines, (allowed, statement) => {
      const hold = addHold(statement, allowed, input.seconds);
      claimKey(statement, attempt, hold.id);
      return hold;
    });
  return firstOrRepeat(context, attempt, first, (id) => storedHold(context, id));
}

export async function storedHold(context: Context, id: string): Promise<Hold> {
  const hold = await findHold(context, id);
  if (!hold) throw resultRemoved();
  return hold;
}

/** Lets `change` work on a hold's lines as they stand under the locks. */
export async function withHold<Result>(
  context: Context,
  holdId: string,
  change: (lines: HeldLine[], till: Till) => Result,
): Promise<Result> {
  const skus = (await findHoldLines(context, holdId)).map(({ sku }) => sku);
  if (skus.length === 0) throw notFound(HOLD_ID, 'hold', holdId);
  return atTill(context, skus, async (till) => {
    const { db, drafts } = till;
    const rows = await db.query<Omit<HeldLine, 'draft'> & { productId: string; expiresAt: number }>(
      `SELECT "productId", quantity, "unitPrice"::float8, state::text, ${milliseconds('"expiresAt"')} AS "expiresAt",
         ${milliseconds('"createdAt"')} AS "createdAt"
       FROM "HoldLine" WHERE "holdId" = $1`,
      [holdId],
    );
    const lines = rows.flatMap((row): HeldLine[] => {
      const draft = drafts.find((each) => each.state.id === row.productId);
      if (!draft) return [];
      return [
        { ...row, draft, state: row.state === 'ACTIVE' && row.expiresAt <= draft.at ? 'EXPIRED' : row.state },
      ];
    });
    if (lines.length === 0) throw notFound(HOLD_ID, 'hold', holdId);
    return change(lines, till);
  });
}

/** Ends the lines that are still active as `state`. */
function endHold<Result>(
  context: Context,
  holdId: string,
  state: HoldState,
  end: (lines: HeldLine[], till: Till) => Result,
): Promise<Result> {
  return withHold(context, holdId, (lines, till) => {
    const { statement } = till;
    const active = lines.filter((line) => line.state === 'ACTIVE').map(({ draft }) => draft.state.id);
    statement.add(`UPDATE "HoldLine" SET state = ${statement.bind(state)}
      WHERE "holdId" = ${statement.bind(holdId)} AND "productId" = ANY(${statement.bind(active)})`);
    return end(lines, till);
  });
}

export async function releaseHold(context: Context, holdId: string): Promise<Hold> {
  await endHold(context, holdId, 'RELEASED', (lines) => {
    for (const { state, draft, quantity } of lines) {
      if (state === 'SOLD') throw refusal('CONFLICT', HOLD_ID, 'The hold was sold. Record a return instead.');
      if (state === 'ACTIVE') draft.release(quantity);
    }
  });
  return storedHold(context, holdId);
}

export function requireActive({ state }: HeldLine): void {
  if (state !== 'ACTIVE') throw refusal('CONFLICT', HOLD_ID, `The hold is ${state.toLowerCase()}.`);
}

function sellable(line: HeldLine): SaleLine {
  requireActive(line);
  const { draft, quantity, unitPrice } = line;
  const { sku, stock } = draft.state;
  // A count may have found fewer units than are held.
  if ((stock ?? 0) < quantity) throw outOfStock(HOLD_ID, sku, stock ?? 0, quantity);
  return { draft, quantity, unitPrice: Math.min(unitPrice, draft.price ?? unitPrice) };
}

export function checkOutHold(context: Context, input: HoldCheckoutInput): Promise<Cart> {
  const attempt = attemptOf('holdCheckout', input);
  const cartId = input.holdId;
  const first = (): Promise<Cart> =>
    endHold(context, cartId, 'SOLD', (lines, { statement }) => {
      claimKey(statement, attempt, cartId);
      const occasion = { cartId, recordedBy: context.actor.name, fromHold: true };
      return cartView(cartId, bookSales(statement, lines.map(sellable), occasion));
    });
  return firstOrRepeat(context, attempt, first, (id) => earlierCart(context, id));
}
