import type { ShopSettings } from '@rungs/db';
import { recordAudit } from '../access/record-audit.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context, Services, Transaction } from '../server/runtime/context.ts';
import { isTimeZone } from '../server/runtime/settings.ts';
import { KEEP_DAYS, type ShopUpdateInput } from './shop-types.ts';

const THE_SHOP = { id: 1 };

/** Pass `db` when inside a transaction. */
export function shopSettings({ prisma }: Services, db: Transaction = prisma): Promise<ShopSettings> {
  return db.shopSettings.findUniqueOrThrow({ where: THE_SHOP });
}

/** The zone in which days are dated: the admin's choice, or else RUNGS_TIME_ZONE. */
export async function shopTimeZone(services: Services, db?: Transaction): Promise<string> {
  return (await shopSettings(services, db)).timeZone ?? services.settings.RUNGS_TIME_ZONE;
}

/** Browsers and PostgreSQL both date things by it, and they read offsets such as +02:00 with opposite signs. */
async function checkedTimeZone({ prisma }: Services, given: string): Promise<string> {
  const [known] = await prisma.$queryRaw<{ name: string }[]>`
    SELECT name FROM pg_timezone_names WHERE lower(name) = lower(${given.trim()})`;
  if (known && isTimeZone(known.name)) return known.name;
  throw refusal('INVALID', ['input', 'timeZone'], 'timeZone must be a zone such as Europe/Paris.');
}

export async function updateShop(context: Context, input: ShopUpdateInput): Promise<ShopSettings> {
  for (const field of ['keepLaddersDays', 'keepLogsDays', 'keepAuditDays'] as const) {
    const days = input[field];
    if (days == null || (days >= KEEP_DAYS.min && days <= KEEP_DAYS.max)) continue;
    const message = `${field} must be from ${KEEP_DAYS.min} to ${KEEP_DAYS.max}, or null to keep them for ever.`;
    throw refusal('INVALID', ['input', field], message);
  }
  const data = {
    keepLaddersDays: input.keepLaddersDays,
    keepLogsDays: input.keepLogsDays,
    keepAuditDays: input.keepAuditDays,
    timeZone: input.timeZone == null ? input.timeZone : await checkedTimeZone(context, input.timeZone),
    closeSeasonsAtEnd: input.closeSeasonsAtEnd ?? undefined,
  };
  return inTransaction(context, async (tx) => {
    const summary = 'Changed the settings of the shop.';
    await recordAudit(tx, context, { action: 'shopUpdate', subjectId: 'shop', summary, details: data });
    return tx.shopSettings.update({ where: THE_SHOP, data });
  });
}
