/*
 * Most of what a sale costs is its transaction: the round trips, the write to disk, and the lock that NOTIFY takes
 * for all commits. So purchases that arrive while one is being stored share the next transaction. They are decided
 * one after another, as they would be alone, and none is answered before the commit.
 */
import { setImmediate } from 'node:timers/promises';
import { isContention, isDatabaseLost } from '../../server/errors/public-error.ts';
import { type Context, perProcess } from '../../server/runtime/context.ts';
import type { SaleLine } from '../books/book-sales.ts';
import type { Draft } from '../promise/draft.ts';
import { lockProducts } from '../store/lock-products.ts';
import { saveDrafts, touched } from '../store/save-drafts.ts';
import { inPlainTransaction } from '../store/sql.ts';
import { Statement } from '../store/statement.ts';
import { allowLines, type Line } from './allow-lines.ts';
import { LOCK_MILLISECONDS } from './till-queue.ts';
import { atTill } from './till.ts';

/** Few enough for a transaction to end before another process gives up on its locks. */
const MAX_LINES = 20;

type Book<Result> = (allowed: SaleLine[], statement: Statement) => Result;

interface Purchase {
  readonly context: Context;
  readonly lines: readonly Line[];
  readonly book: Book<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

const skusOf = (lines: readonly Line[]): string[] => lines.map(({ sku }) => sku);

function buyAlone({ context, lines, book, resolve }: Purchase): void {
  resolve(
    atTill(context, skusOf(lines), ({ drafts, statement }) => book(allowLines(lines, drafts), statement)),
  );
}

/** Returns how to answer each purchase. */
function buyTogether(context: Context, purchases: readonly Purchase[]): Promise<(() => void)[]> {
  const skus = [...new Set(purchases.flatMap(({ lines }) => skusOf(lines)))];
  return inPlainTransaction(
    context,
    async (db) => {
      const drafts = await lockProducts(db, context, 'sku', skus);
      const statement = new Statement();
      const changed = new Set<Draft>();
      const answers = purchases.map(({ lines, book, resolve, reject }) => {
        const own = drafts.filter(({ stored }) => lines.some(({ sku }) => sku === stored.state.sku));
        let allowed: SaleLine[];
        try {
          allowed = allowLines(lines, own);
        } catch (refusal) {
          return () => reject(refusal);
        }
        for (const draft of own) changed.add(draft);
        const result = book(allowed, statement);
        return () => resolve(result);
      });
      await saveDrafts(db, context, [...changed], { statement, columns: touched });
      return answers;
    },
    LOCK_MILLISECONDS,
  );
}

class SharedTill {
  readonly #waiting: Purchase[] = [];
  #serving = false;

  add(purchase: Purchase): void {
    this.#waiting.push(purchase);
    if (!this.#serving) void this.#serve();
  }

  async #serve(): Promise<void> {
    this.#serving = true;
    // Requests that have arrived with this one are read first.
    await setImmediate();
    for (let next = this.#takeNext(); next[0]; next = this.#takeNext()) {
      try {
        for (const answer of await buyTogether(next[0].context, next)) answer();
      } catch (error) {
        this.#recover(next, error);
      }
    }
    this.#serving = false;
  }

  #takeNext(): Purchase[] {
    let room = MAX_LINES;
    const firstLeft = this.#waiting.findIndex(({ lines }) => (room -= lines.length) < 0);
    return this.#waiting.splice(0, firstLeft < 0 ? Infinity : firstLeft);
  }

  /** One used key or one locked product fails them all, so each tries again alone. */
  #recover(failed: readonly Purchase[], error: unknown): void {
    const lost = isDatabaseLost(error);
    // Those behind would wait for the same thing, one transaction after another.
    const behind = lost || isContention(error) ? this.#waiting.splice(0) : [];
    for (const purchase of [...failed, ...behind]) {
      if (lost) purchase.reject(error);
      else buyAlone(purchase);
    }
  }
}

const sharedTillOf = perProcess(() => new SharedTill());

/** Refuses the lines, or has `book` record them at their posted prices. It may be called again after a rollback. */
export function buy<Result>(context: Context, lines: readonly Line[], book: Book<Result>): Promise<Result> {
  const { promise, resolve, reject } = Promise.withResolvers<unknown>();
  const purchase = { context, lines, book, resolve, reject };
  if (lines.length > MAX_LINES) buyAlone(purchase);
  else sharedTillOf(context).add(purchase);
  return promise as Promise<Result>;
}
