import type { Connection, Prisma } from '@rungs/db';
import { type Writer, writerOf } from '../../selling/store/sql.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import type { Platform, Session, Shop } from '../shops/shop.ts';

/** One turn of work on a connection, by the one worker that holds its lock. */
export interface Round {
  readonly context: Context;
  /** As last read or written. */
  connection: Connection;
  readonly platform: Platform;
  readonly session: Session;
  readonly shop: Shop;
  /** Throws if the lock has been lost, or the process must stop. */
  checkLock(): Promise<void>;
  /** Makes a timer for one long task, which says when to leave the rest to the next round. */
  timer(): { readonly isUp: boolean };
}

/** Somebody has disconnected the shop, so the round has no more to do. */
export class RoundOvertaken extends Error {}

function adopt(round: Round, connection: Connection): void {
  if (connection.state !== round.connection.state) throw new RoundOvertaken();
  round.connection = connection;
}

export async function updateConnection(round: Round, data: Prisma.ConnectionUpdateInput): Promise<void> {
  adopt(round, await round.context.prisma.connection.update({ where: { id: round.connection.id }, data }));
}

/** A transaction in which `round.connection` is current, and nobody changes it. */
export function inRound<Result>(
  round: Round,
  run: (tx: Transaction, db: Writer) => Promise<Result>,
): Promise<Result> {
  const { id } = round.connection;
  return inTransaction(round.context, async (tx) => {
    const [connection] = await tx.$queryRaw<
      [Connection]
    >`SELECT * FROM "Connection" WHERE id = ${id} FOR NO KEY UPDATE`;
    adopt(round, connection);
    return run(tx, writerOf(tx));
  });
}

export const nowOf = ({ context }: Round): number => context.now().getTime();
