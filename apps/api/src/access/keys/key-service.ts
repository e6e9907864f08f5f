import type { ApiKey } from '@rungs/db';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound, refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import { type Page, type PageArgs, readNewestFirst } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { beginAccessChange } from '../change-access.ts';
import { recordAudit } from '../record-audit.ts';
import { hashToken, newToken } from '../tokens.ts';
import { KEY_PREFIX, knownKeys } from './check-key.ts';
import type { ApiKeyCreateInput } from './key-types.ts';

const MAX_NAME_LENGTH = 200;
const SHOWN_LENGTH = KEY_PREFIX.length + 4;

export function listKeys({ prisma }: Context, page: PageArgs): Promise<Page<ApiKey>> {
  return readNewestFirst(
    page,
    (query) => prisma.apiKey.findMany(query),
    () => prisma.apiKey.count(),
  );
}

export function createKey(
  context: Context,
  input: ApiKeyCreateInput,
): Promise<{ apiKey: ApiKey; secret: string }> {
  const { role, requestsPerSecond } = input;
  const name = requiredText(input.name, ['input', 'name'], MAX_NAME_LENGTH);
  if (requestsPerSecond != null && requestsPerSecond < 1) {
    throw refusal('INVALID', ['input', 'requestsPerSecond'], 'requestsPerSecond must be at least 1.');
  }
  const secret = KEY_PREFIX + newToken();
  return inTransaction(context, async (tx) => {
    const apiKey = await tx.apiKey.create({
      data: {
        name,
        role,
        requestsPerSecond,
        secretHash: hashToken(secret),
        prefix: secret.slice(0, SHOWN_LENGTH),
        createdBy: context.actor.name,
        createdAt: context.now(),
      },
    });
    const summary = `Created the ${role} key "${name}".`;
    await recordAudit(tx, context, { action: 'apiKeyCreate', subjectId: apiKey.id, summary });
    return { apiKey, secret };
  });
}

export async function revokeKey(context: Context, id: string): Promise<ApiKey> {
  const revoked = await inTransaction(context, async (tx) => {
    await beginAccessChange(tx);
    const key = await tx.apiKey.findUnique({ where: { id } });
    if (!key) throw notFound(['input', 'apiKeyId'], 'key', id);
    if (key.revokedAt) return key;
    const summary = `Revoked the key "${key.name}".`;
    await recordAudit(tx, context, { action: 'apiKeyRevoke', subjectId: id, summary });
    return tx.apiKey.update({ where: { id }, data: { revokedAt: context.now() } });
  });
  knownKeys(context).clear();
  return revoked;
}
